import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Sandbox } from '@pitcrew/testing';
import { root } from '../support/tools.ts';
import { peer, verdict } from './harness.ts';

const PEER = 'amannn/action-semantic-pull-request';
const PATTERNS = { scopes: 'api\nJIRA-\\d+', subjectPattern: '^(?![A-Z]).+$', validateSingleCommit: true };
const CASES = [
  ['A valid title', 'feat(api): add it', {}, 'success'],
  ['A wrong title', 'Feature: add it', {}, 'failure'],
  ['Patterns and the single commit', 'feat(JIRA-1): add it', PATTERNS, 'success'],
];

export default async function (bench) {
  if (!peer(PEER)) return console.error(`${PEER} is not under PITCREW_PEERS, so there is nothing to compare with.`);
  await using box = await Sandbox.start();
  const [report, preload] = ['cpu', 'cpu.cjs'].map((name) => path.join(box.directory, name));
  writeFileSync(
    preload,
    `process.on('exit', () => require('node:fs').writeFileSync(${JSON.stringify(report)}, JSON.stringify(process.cpuUsage())));`,
  );
  const pull = box.services.github.pulls.add({ number: 1 });
  const base = { user: { login: 'local' }, repo: { name: 'project' } };

  for (const [name, title, inputs, expected] of CASES) {
    Object.assign(pull, { title, commits: [{ message: title }] });
    const step = (repositoryFolder, folder) => async () => {
      const { outcome, outputs, log, durationMs } = await box.runAction(folder, {
        repositoryFolder,
        with: inputs,
        github: { event_name: 'pull_request', event: { pull_request: { number: 1, title: 'stale', base } } },
        permissions: { 'pull-requests': 'read' },
        job: { env: { GITHUB_TOKEN: '${{ github.token }}' } },
        env: { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` },
      });
      if (outcome !== expected || outputs.subject !== 'add it') throw new Error(`The step went wrong:\n${log}`);
      const { user, system } = JSON.parse(readFileSync(report, 'utf8'));
      return { cpu: (user + system) / 1000, wall: durationMs };
    };
    const { ours, theirs } = await bench.measure({
      ours: step(root, 'actions/semantic-pr'),
      theirs: step(peer(PEER), '.'),
    });
    const both = (field) => `${Math.round(ours[field])} / ${Math.round(theirs[field])} ms`;
    const ratio = ours.cpu / theirs.cpu;
    bench.row('cpu', {
      Case: name,
      'CPU, Pitcrew / peer': both('cpu'),
      Ratio: ratio.toFixed(2),
      Target: verdict(ratio, 0.8),
      'Elapsed, Pitcrew / peer': both('wall'),
    });
  }
}
