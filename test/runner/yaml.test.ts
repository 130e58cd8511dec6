// Workflows as text: an object has no block scalars, anchors or numeric keys.
import { createHash } from 'node:crypto';
import { symlinkSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { messages, passed, sandbox } from '../support/index.ts';
import { lines, outcomes, runYaml } from './support.ts';

const indent = (text, spaces) => text.trim().replace(/^/gm, ' '.repeat(spaces));
const oneJob = (body) => `on: push\njobs:\n  a:\n    runs-on: local\n${indent(body, 4)}\n`;
const run = async (text, options) => runYaml(await sandbox(), text, options);

test.each([
  ['>-\n  ${{ github.ref ==\n  null }}', 'skipped'],
  ['|-\n  ${{ false }}', 'skipped'],
  ['"${{ false ||\n  false }}"', 'skipped'],
  ['${{ false ||\n  false }}', 'skipped'],
  ['|\n  false ||\n  false', 'skipped'],
  // As on GitHub, the line end makes it a string.
  ['|\n  ${{ false }}', 'success'],
])('if: %j', async (condition, outcome) => {
  expect(outcomes(await run(oneJob(`if: ${condition}\nsteps: [{ run: 'true' }]`)))).toEqual({ a: outcome });
});

const STEPS = `
steps:
  - shell: bash
    run: >
      echo \${{ 'folded' }}
      line
  - shell: bash
    run: "echo \${{ 'quoted' }}
      \\x41"
  - shell: bash
    run: |
      cat <<END
      \${{ 'inside' }}
      END
      exit 1`;

test.each([
  ['a job', oneJob(STEPS)],
  ['a composite', oneJob('steps: [{ uses: actions/checkout@v7 }, { uses: ./own }]')],
])('in %s, a script with an expression is folded and unindented', async (_, workflow) => {
  const result = await run(workflow, { files: { 'own/action.yml': `runs:\n  using: composite\n${indent(STEPS, 2)}` } });
  expect(lines(result).slice(-4)).toEqual([
    'folded line',
    'quoted A',
    'inside',
    expect.stringContaining('exit code 1'),
  ]);
});

test('insert merges a mapping, and keys may be numbers or come from an anchor', async () => {
  const body = `
strategy:
  matrix:
    \${{ insert }}: \${{ fromJSON('{"n":[1,2]}') }}
env: &shared
  1: one
  \${{ insert }}: \${{ fromJSON('{"B":"two"}') }}
steps:
  - run: echo \${{ matrix.n }} \${{ env['1'] }} $B
    env: *shared`;
  expect(lines(passed(await run(oneJob(body))))).toEqual(['1 one two', '2 one two']);
  const repeated = await run(oneJob(body.replace('1: one', 'b: one')));
  expect(messages(repeated, 'error')[0]).toContain("'B' is already defined");
});

test('cache-mode of the workflow or the job reaches actions, and is refused elsewhere', async () => {
  const files = {
    'say/action.yml': { runs: { using: 'node24', main: 'a.cjs' } },
    'say/a.cjs': 'console.log(process.env.ACTIONS_CACHE_MODE)',
  };
  const steps = 'steps: [{ uses: actions/checkout@v7 }, { uses: ./say }]';
  const text = `cache-mode: read\n${oneJob(steps)}  b: { runs-on: local, cache-mode: none, ${steps} }`;
  expect(passed(await run(text, { files })).jobs.map((job) => lines(job).at(-1))).toEqual(['read', 'none']);
  await expect(run(text.replace('read', 'reed'))).rejects.toThrow('"cache-mode" is "reed"');
  await expect(run(oneJob('steps: [{ run: x, cache-mode: read }]'))).rejects.toThrow("Unexpected value 'cache-mode'");
});

test('a setting under "on" that GitHub ignores is ignored, and an unknown event is refused', async () => {
  const text = oneJob("steps: [{ run: 'true' }]");
  passed(await run(text.replace('push', '{ push: { branch: [other] } }')));
  await expect(run(text.replace('push', 'psuh'))).rejects.toThrow('ci.yml:1:5: There is no event "psuh"');
});

const sha = (data) => createHash('sha256').update(data).digest();

test.each([
  ["'{a,b}.lock'", []],
  ["'@(a|b).lock'", []],
  ["'dir'", ['c']],
  ["'./[ab].lock', '!b.lock'", ['a']],
  ["'!a.lock', '*.lock'", ['a', 'b']],
  ["format('{0}/a.lock', github.workspace)", ['a']],
  ["'link/*'", []],
  ["'--follow-symbolic-links', '**/c'", ['c', 'c']],
])('hashFiles(%s)', async (patterns, contents) => {
  const { log } = await (
    await sandbox()
  ).runSteps([{ run: `echo \${{ hashFiles(${patterns}) }}` }], {
    files: { 'a.lock': 'a', 'b.lock': 'b', 'dir/c': 'c' },
    prepare: ({ workspace }) => symlinkSync('dir', `${workspace}/link`),
  });
  expect(log.trim()).toBe(contents.length > 0 ? sha(Buffer.concat(contents.map(sha))).toString('hex') : '');
});
