import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Sandbox } from '@pitcrew/testing';
import { Repository } from '../support/git-repository.ts';
import { timeJob, verdict } from './harness.ts';

const REPOSITORIES = 50;
const RELEASES = 100;
const STEPS_PER_FILE = 20;

/** Makes the repositories, and returns the commits of their first release and of the one without a tag after it. */
function makeServer(server) {
  const first = new Repository(path.join(server, 'acme/tool-0'));
  const who = 'test <test@example.com> 1700000000 +0000';
  const commit = `commit refs/heads/main\ncommitter ${who}\ndata 0\n`;
  const tag = (name) => `tag ${name}\nfrom refs/heads/main\ntagger ${who}\ndata 0\n`;
  const releases = Array.from({ length: RELEASES }, (_, minor) => `${commit}${tag(`v1.${minor}.0`)}${commit}`);
  execFileSync('git', ['fast-import', '--quiet'], { cwd: first.folder, input: releases.join('') });
  first.git('tag', 'v1', `v1.${RELEASES - 1}.0^{}`);
  first.git('config', 'uploadpack.allowFilter', 'true');
  first.git('pack-refs', '--all');
  for (let index = 1; index < REPOSITORIES; index++) {
    cpSync(first.folder, path.join(server, `acme/tool-${index}`), { recursive: true });
  }
  return first.git('rev-list', '--reverse', 'main').split('\n');
}

function workflows(references, ref) {
  const step = (index) =>
    `      - uses: acme/tool-${index % REPOSITORIES}@${ref}\n        with:\n          n: ${index}\n`;
  return Object.fromEntries(
    Array.from({ length: references / STEPS_PER_FILE }, (_, file) => {
      const steps = Array.from({ length: STEPS_PER_FILE }, (_, index) => step(file * STEPS_PER_FILE + index));
      return [`.github/workflows/${file}.yml`, `on: push\njobs:\n  j:\n    steps:\n${steps.join('')}`];
    }),
  );
}

export default async function (bench) {
  const box = await Sandbox.start();
  try {
    const server = path.join(box.directory, 'server');
    const [released, untagged] = makeServer(server);
    const github = { server_url: pathToFileURL(server).href };
    for (const [name, references, ref, inputs, target] of [
      ['`fix` of `@v1`', 1000, 'v1', { mode: 'fix' }, 3],
      ['`check` of pinned releases', 1000, `${released} # v1.0.0`, { mode: 'check' }, 3],
      ['`update`', 1000, `${released} # v1.0.0`, { mode: 'update' }, 3],
      ['`check` of untagged commits (history)', 1000, untagged, { mode: 'check' }, 3],
      ['`update` with `min-age` (history)', 1000, `${released} # v1.0.0`, { mode: 'update', 'min-age': 7 }, 3],
      ['`fix` of `@v1`', 10_000, 'v1', { mode: 'fix' }],
    ]) {
      const options = { with: inputs, files: workflows(references, ref), github };
      const { ours } = await bench.measure({
        async ours() {
          const timed = await timeJob(box, undefined, () => box.runAction('actions/pin', options));
          const { count } = timed.result.outputs;
          if (Number(count) !== (inputs.mode === 'check' ? 0 : references))
            throw new Error(`${name} counted ${count}.`);
          return timed;
        },
      });
      bench.row('pin', {
        Work: name,
        References: references.toLocaleString('en-US'),
        Time: `${(ours.ms / 1000).toFixed(2)} s`,
        'Target (s)': verdict(ours.ms / 1000, target),
      });
    }
  } finally {
    await box.close();
  }
}
