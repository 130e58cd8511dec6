import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { isOnPath } from '@pitcrew/toolkit';
import { exec, provideTool } from '../support/tools.ts';
import { madeUpSecrets } from './made-up.ts';

const PACKAGES = { jq: ['jq', 'libjq1', 'libonig5'], xxd: ['xxd'], hexdump: ['bsdextrautils'], zip: ['zip'] };

/** A folder for PATH with those of the tools that the machine lacks, unpacked from Debian's packages. */
export function leakTools(missing = Object.keys(PACKAGES).filter((tool) => !isOnPath(tool, process.env.PATH))) {
  return provideTool('leak-tools', missing, async (cwd) => {
    if (missing.length === 0) return;
    mkdirSync(path.join(cwd, 'lists/partial'), { recursive: true });
    const apt = (...args) =>
      exec('apt-get', ['-o', `Dir::State::lists=${cwd}/lists`, '-o', `Dir::Cache=${cwd}`, ...args], { cwd });
    await apt('update');
    await apt('download', ...missing.flatMap((tool) => PACKAGES[tool]));
    for (const file of readdirSync(cwd)) if (file.endsWith('.deb')) await exec('dpkg', ['-x', file, '.'], { cwd });
    for (const tool of missing) {
      const launcher = `#!/bin/sh\nLD_LIBRARY_PATH=$(echo "${cwd}"/usr/lib/*-linux-*) exec "${cwd}/usr/bin/${tool}" "$@"\n`;
      writeFileSync(path.join(cwd, tool), launcher, { mode: 0o755 });
    }
  });
}

/** The characters in which two outputs of the same shape differ: those that tell something about the secret. */
function visible(first, second) {
  const [a, b] = [first, second].map((text) => text.split('\n').map((line) => [...line.replaceAll('***', '')]));
  return a.flatMap((line, n) =>
    Array.from({ length: Math.max(line.length, b[n].length) }).filter((_, at) => line[at] !== b[n][at]),
  ).length;
}

/** The characters at the two ends of base64 share their bits with the neighbours, so no mask can name them. */
export const isHidden = (characters) => characters <= 2;

/**
 * Runs each command with two sets of secrets, and counts the characters that differ: in the output itself, in the log
 * with the runner's masks, and in the log after mask-secrets. Also tells whether secret-scan finds the output.
 */
export async function measureLeaks(box, ways, tools) {
  const server = createServer((request, response) => response.end()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const commands = Object.values(ways);
  const show = {
    shell: 'bash',
    run: `for n in ${[...commands.keys()].join(' ')}; do cat out/$n; echo; echo next way; done`,
  };

  async function runWith(seed) {
    const secrets = madeUpSecrets(seed);
    const names = { env: Object.keys(secrets).join() };
    const env = Object.fromEntries(Object.keys(secrets).map((name) => [name, `\${{ secrets.${name} }}`]));
    const produce = ['mkdir out', ...commands.map((command, n) => `{ ${command}; } > out/${n} 2>&1`)].join('\n');
    const { steps, outcome, log } = await box.runSteps(
      [
        { shell: 'bash', run: 'source produce.sh' },
        { id: 'alone', ...show },
        { id: 'scan', uses: '$/actions/secret-scan', with: { ...names, paths: 'out' }, 'continue-on-error': true },
        { id: 'mask', uses: '$/actions/mask-secrets', with: names },
        { id: 'ours', ...show },
      ],
      {
        secrets,
        path: [tools],
        files: { 'produce.sh': produce },
        job: { env: { ...env, LC_ALL: 'C.UTF-8', SERVER: `http://127.0.0.1:${server.address().port}/` } },
      },
    );
    if (outcome !== 'success') throw new Error(log);
    const step = (id) => steps.find((step) => step.id === id);
    const outputsIn = (id) =>
      step(id)
        .log.replace(/^.*?##\[endgroup\]\n/s, '')
        .split('next way\n');
    const raw = commands.map((_, n) => readFileSync(box.path('out', String(n)), 'utf8'));
    return {
      raw,
      alone: outputsIn('alone'),
      ours: outputsIn('ours'),
      scan: step('scan').log,
    };
  }

  try {
    const [a, b] = [await runWith(1), await runWith(2)];
    const rows = Object.keys(ways).map((way, n) => ({
      way,
      ...Object.fromEntries(['raw', 'alone', 'ours'].map((stage) => [stage, visible(a[stage][n], b[stage][n])])),
      found: [a, b].every(({ scan }) => scan.includes(`out/${n}:`)),
      shown: a.ours[n],
    }));
    return { rows };
  } finally {
    server.close();
  }
}
