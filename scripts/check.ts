// `npm test`: every check in turn. With arguments, Jest alone, on those.
import { spawnSync } from 'node:child_process';
import { root } from './lib/repository.ts';

const jest = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning', 'node_modules/jest/bin/jest.js'];
const selection = process.argv.slice(2);
const checks: Record<string, string[]> =
  selection.length > 0
    ? { Tests: [...jest, ...selection] }
    : {
        Format: ['node_modules/prettier/bin/prettier.cjs', '--check', '--log-level', 'warn', '.'],
        Lint: ['node_modules/eslint/bin/eslint.js', '--max-warnings', '0'],
        Types: ['node_modules/typescript/bin/tsc'],
        Bundles: ['scripts/build.ts', '--check'],
        Tests: jest,
      };

for (const [name, args] of Object.entries(checks)) {
  const started = performance.now();
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(`${name}: ${status === 0 ? 'ok' : 'FAILED'} (${seconds} s)`);
  if (status !== 0) process.exitCode = 1;
}
