// The project's checks.
//   check.ts                        every check in turn, on the files as they are
//   check.ts --quick [argument...]  rebuilds stale bundles, then types, lint and the unit tests
//   check.ts --unit [argument...]   the unit tests alone
//   check.ts argument...            rebuilds stale bundles, then Jest
// Arguments go to Jest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { root } from './lib/repository.ts';

/** Arguments for Node, by the name of the check. Those of one group run side by side. */
type Group = Record<string, string[]>;

const jest = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning', 'node_modules/jest/bin/jest.js'];
const unitTests = [...jest, '--selectProjects=unit'];
const format = ['node_modules/prettier/bin/prettier.cjs', '--check', '--log-level', 'warn', '.'];
const lint = ['node_modules/eslint/bin/eslint.js', '--max-warnings', '0'];
const cachedLint = [...lint, '--cache', '--cache-location', 'node_modules/.cache/eslint'];
const types = ['node_modules/typescript/bin/tsc'];
const build = ['scripts/build.ts'];

function groupsFor(args: string[]): Group[] {
  const [mode, ...rest] = args;
  if (mode === undefined) {
    return [{ Format: format, Lint: lint, Types: types, Bundles: [...build, '--check'] }, { Tests: jest }];
  }
  if (mode === '--unit') return [{ Tests: [...unitTests, ...rest] }];
  if (mode === '--quick') return [{ Build: build }, { Types: types, Lint: cachedLint, Tests: [...unitTests, ...rest] }];
  return [{ Build: build }, { Tests: [...jest, ...args] }];
}

async function check([name, args]: [string, string[]]): Promise<void> {
  const started = performance.now();
  const child = spawn(process.execPath, args, { cwd: root, stdio: 'inherit' });
  await once(child, 'close');
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(`${name}: ${child.exitCode === 0 ? 'ok' : 'FAILED'} (${seconds} s)`);
  if (child.exitCode !== 0) process.exitCode = 1;
}

for (const group of groupsFor(process.argv.slice(2))) {
  await Promise.all(Object.entries(group).map(check));
  // After a failed build the tests would run the old bundles.
  if (process.exitCode && 'Build' in group) break;
}
