import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parse } from 'yaml';
import { root } from '../support/tools.ts';
import { peer } from './harness.ts';
import { watchMemory } from './peak-memory.ts';

/** Starts a bundle as the runner would, but only counts its output, so that the reader's speed does not show. */
async function start(action, given, folder, extraEnv) {
  const { inputs, runs } = parse(readFileSync(path.join(action, 'action.yml'), 'utf8'));
  const env = { PATH: process.env.PATH, RUNNER_TEMP: folder, GITHUB_OUTPUT: path.join(folder, 'output'), ...extraEnv };
  for (const name in inputs) env[`INPUT_${name.toUpperCase()}`] = given[name] ?? inputs[name].default ?? '';
  writeFileSync(env.GITHUB_OUTPUT, '');
  // bash's `time` includes the processes that the action has waited for.
  const timed = ['-c', 'TIMEFORMAT="%3R %3U %3S"; time "$@"', 'bash', process.execPath, path.join(action, runs.main)];
  const child = spawn('bash', timed, { cwd: folder, env, stdio: ['ignore', 'pipe', 'pipe'] });
  let bytes = 0;
  let times = '';
  child.stdout.on('data', (chunk) => (bytes += chunk.length));
  child.stderr.on('data', (chunk) => (times += chunk));
  if ((await once(child, 'close'))[0] !== 0) throw new Error(`${action} failed: ${times}`);
  const [wall, user, system] = times
    .trim()
    .split('\n')
    .at(-1)
    .split(' ')
    .map((seconds) => seconds * 1000);
  return { wall, cpu: user + system, bytes };
}

export default async function (bench) {
  const folder = mkdtempSync(path.join(tmpdir(), 'pitcrew-bench-'));
  const ours = path.join(root, 'actions/retry');
  const theirs = peer('nick-fields/retry');
  if (!theirs) console.error('nick-fields/retry is not under PITCREW_PEERS, so it is left out.');

  const memory = watchMemory(folder);
  const contenders = [
    ['Pitcrew', ours],
    ['Pitcrew with `retry_on_output`', ours, 'ECONNRESET|ETIMEDOUT'],
    ...(theirs ? [['Peer', theirs]] : []),
  ];
  for (const [name, action, retry_on_output] of bench.wants('memory') ? contenders : []) {
    const print = (size) => async () => {
      const inputs = { command: `yes ${'x'.repeat(99)} | head -c ${size}`, timeout_minutes: 5, retry_on_output };
      const { bytes, cpu } = await start(action, inputs, folder, { ...memory.env, ACTIONS_RUNTIME_TOKEN: 'none' });
      if (bytes < size) throw new Error(`${name} lost output.`);
      return { cpu, peak: memory.read() };
    };
    const sizes = { small: print(1e6), medium: print(1e8), large: print(1e9) };
    const { small, medium, large } = await bench.measure(sizes, Math.min(bench.runs, 3));
    bench.row('memory', {
      Action: name,
      'Peak with 1 MB': `${small.peak} MB`,
      'Peak with 100 MB': `${medium.peak} MB`,
      'Peak with 1 GB': `${large.peak} MB`,
      'CPU with 1 GB': `${(large.cpu / 1000).toFixed(1)} s`,
    });
  }
  rmSync(folder, { recursive: true });
}
