import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { writeFiles } from '@pitcrew/testing';
import { bundleCode } from '../../scripts/lib/package-code.ts';
import { act, runAct } from '../runner/act.ts';
import { gitRepository } from '../runner/support.ts';
import { root } from '../support/tools.ts';

const STEPS = 20;

export default async function (bench) {
  if (!act) return;
  const home = mkdtempSync(path.join(tmpdir(), 'pitcrew-'));
  try {
    await bundleCode({ pitcrew: path.join(root, 'packages/cli/src/bin.ts') }, path.join(home, 'cli'));
    await bundleCode({ floor: path.join(import.meta.dirname, 'runner-floor.ts') }, path.join(home, 'cli'));
    writeFiles(home, { 'cli/package.json': { type: 'module' } });
    const trivial = Array.from({ length: STEPS }, (_, index) => ({ run: `echo step-$((${index} + 1))` }));
    const cases = {
      '20 trivial steps': trivial,
      'A checkout, then the same': [{ uses: 'actions/checkout@v7' }, ...trivial],
    };
    const { folder: cwd, commit } = gitRepository(path.join(home, 'project'));
    const env = { PATH: process.env.PATH, HOME: home };
    const node = (file, ...args) =>
      timed(() => spawnSync(process.execPath, [path.join(home, 'cli', file), ...args], { cwd, env, encoding: 'utf8' }));

    for (const [name, steps] of Object.entries(cases)) {
      commit({ 'ci.yml': { on: 'push', jobs: { a: { 'runs-on': 'ubuntu-latest', steps } } } });
      const contenders = {
        ours: node('pitcrew.js', 'run', 'ci.yml', '--git-server', home),
        peer: timed(() => runAct('ci.yml', { cwd, home })),
        ...(steps === trivial && { floor: node('floor.js', 'ci.yml') }),
      };
      await bench.measure(contenders, 1);
      const { ours, peer, floor } = await bench.measure(contenders);
      bench.compare('overhead', { Job: name }, { ours, peer, target: floor && 1 });
      if (floor) bench.compare('overhead', { Job: 'Only parsing, and the 20 shells' }, { ours: floor, peer });
    }
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

function timed(run) {
  return () => {
    const started = performance.now();
    const { status, stdout, stderr } = run();
    const ms = performance.now() - started;
    if (status !== 0 || !stdout.includes(`step-${STEPS}`))
      throw new Error(`A benchmark run failed:\n${stdout}${stderr}`);
    return { ms };
  };
}
