import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { messages, passed, sandbox } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';
import { slowTest } from '../support/tiers.ts';
import { errorsOf, filesOf, plainProject, reported, storedTimings, workflowRun } from './support.ts';

const TESTS = { 'a.t': 1, 'b.t': 2, 'c.t': 3, 'd.t': 4 };

async function start(inputs = {}, tests = TESTS) {
  const box = await sandbox();
  return { box, run: workflowRun(box, plainProject(tests, { total: 2, ...inputs })) };
}

test('a missing shard fails the merge, and so does a run with no shard at all', async () => {
  const { run } = await start();
  expect(errorsOf(await run.merge())).toContain('This run has no plan named "tests"');
  passed(await run.shard(1));
  const merge = await run.merge();
  expect(errorsOf(merge)).toMatch(/^Shard 2 of 2 left no result/);
  expect(merge.summary).toContain('<strong>missing</strong>');
});

test('a shard that is cancelled in a re-run fails the merge, though its first attempt passed', async () => {
  const { box, run } = await start({ total: 1 });
  passed(await run.shard(1));
  const controller = new AbortController();
  const cancelled = run.shard(
    1,
    { command: 'touch started; sleep 100; true' },
    { attempt: 2, signal: controller.signal },
  );
  while (!existsSync(box.path('started'))) await sleep(50);
  controller.abort();
  expect((await cancelled).outcome).toBe('cancelled');
  expect(errorsOf(await run.merge({}, { attempt: 2 }))).toBe('Shard 1 was cancelled or timed out.');
});

test('a file that did not run, or ran in a second shard, fails the shard and the merge', async () => {
  const { run } = await start();
  const skipping = await run.shard(1, {}, { env: { SKIP: 'c.t' } });
  const repeating = await run.shard(2, {}, { env: { ALSO: 'a.t' } });
  expect(errorsOf(skipping)).toMatch(/^Shard 1 did not run 1 planned file: c\.t\./);
  expect(errorsOf(repeating)).toBe('Shard 2 ran 1 file that it was not given: a.t.');
  expect(errorsOf(await run.merge())).toBe(`${errorsOf(skipping)}\n${errorsOf(repeating)}`);
});

test('shards that followed different plans fail the merge', async () => {
  const { box, run } = await start();
  await run.shard(1);
  box.services.artifacts.delete(box.services.artifacts.list()[0]);
  passed(await run.shard(2, { timings: 't.json' }, { attempt: 2, files: { 't.json': { 'd.t': 50, 'a.t': 1 } } }));
  expect(errorsOf(await run.merge())).toMatch(/^Shard 1 followed another plan/);
});

test.each([
  ['exits with an error after passing tests', 'node tool.cjs "$@"; exit 3', 'Shard 1 failed with exit code 3.'],
  ['leaves only an old report', 'true', 'Shard 1 wrote no report that matches report.xml.'],
  ['writes a cut-off report', 'printf "<testsuite><testcase/>" > report.xml; true', 'report.xml: it is cut off.'],
])('a command that %s fails the merge', async (_, command, message) => {
  const { run } = await start({ total: 1, command }, { 'a.t': 1 });
  const files = { 'report.xml': '<testsuite><testcase name="t" file="a.t"/></testsuite>' };
  expect((await run.shard(1, {}, { files })).outcome).toBe('failure');
  expect(errorsOf(await run.merge())).toContain(message);
});

test('a needed job that failed fails the merge', async () => {
  const { run } = await start({ total: 1 });
  await run.shard(1);
  const needs = JSON.stringify({ a: { result: 'success' }, b: { result: 'failure' }, c: { result: 'cancelled' } });
  expect(errorsOf(await run.merge({ needs }))).toBe('The job "b" failed.\nThe job "c" was cancelled.');
});

test('an empty shard runs nothing and passes', async () => {
  const { box, run } = await start({}, { 'a.t': 1 });
  await run.shard(1);
  expect(passed(await run.shard(2)).outputs).toMatchObject({ files: '[]', empty: 'true' });
  expect(existsSync(box.path('report.xml'))).toBe(false);
  const merge = passed(await run.merge());
  expect([merge.outputs.tests, merge.annotations]).toEqual(['1', []]);
});

test("with no command, the reports of the job's own steps are uploaded at its end, also after a failure", async () => {
  const { box, run } = await start({ command: '' }, { ...TESTS, 'b.t': 'fail' });
  const after = [{ run: 'xargs node tool.cjs < "${{ steps.action.outputs.files-path }}"; exit 1' }];
  for (const index of [1, 2]) await run.shard(index, {}, { after });
  expect(reported(await run.merge())).toEqual(['a.t: t: passed', 'b.t: t: failed', 'c.t: t: passed', 'd.t: t: passed']);
  expect(Object.keys(storedTimings(box))).toEqual(['a.t', 'c.t', 'd.t']);
});

test('a tool with no report passes on its exit code, with a warning', async () => {
  const { box, run } = await start({ total: 1, reports: '', command: 'cp "$PITCREW_FILES" given' });
  passed(await run.shard(1));
  expect(box.read('given')).toBe('a.t\nb.t\nc.t\nd.t\n');
  expect(messages(passed(await run.merge()), 'warning')).toEqual([expect.stringContaining('Nothing says which files')]);
});

slowTest('20,000 files with odd names reach the command intact, each once', async () => {
  const odd = ['a b.t', '[id].t', 'é ü.t', '$(touch x).t', "it's.t", '-x.t', '::error::x.t'];
  const names = [...odd, ...Array.from({ length: 19_993 }, (_, n) => `folder with spaces/${n % 50}/[é] ${n}.t`)];
  const { box, run } = await start({ total: 1 }, Object.fromEntries(names.map((name) => [name, 1])));
  const shard = passed(await run.shard(1));
  expect(filesOf(shard)).toEqual(names.toSorted());
  expect(readFileSync(shard.outputs['files-path'], 'utf8')).toBe(`${names.toSorted().join('\n')}\n`);
  expect([shard.annotations, existsSync(box.path('x'))]).toEqual([[], false]);
  const merge = await box.runAction('actions/test-merge', { github: { run_id: run.id } });
  expect(reported(passed(merge))).toEqual(names.map((name) => `${name}: t: passed`).sort());
});

test('odd names of files, tests and suites, and odd failures, stay text in all three jobs', async () => {
  const { secondLine, ref, ...oneLine } = ODD_TEXT;
  const names = Object.values(oneLine).map((text) => `${text}.t`);
  const xml = (text) => text.replace(/[<>&"\n]/g, (found) => `&#${found.charCodeAt(0)};`);
  const cases = names.map(xml).map(
    (name) => `<testcase file="${name}" name="${name}${xml(secondLine)}">
      <failure message="${name}">${xml(secondLine)}\n\n${name}</failure><system-out>${name}</system-out></testcase>`,
  );
  const box = await sandbox();
  const files = {
    ...Object.fromEntries(names.map((name) => [name, ''])),
    't.json': Object.fromEntries(names.map((name, at) => [name, at + 1])),
    written: `<testsuite name="${xml(ref)}">${cases.join('')}</testsuite>`,
  };
  const inputs = { name: oneLine.html + oneLine.legacyCommand, files: '*.t', timings: 't.json' };
  const run = workflowRun(box, { files, inputs });
  expectStaysText(box, passed(await run.plan({ shards: 1 })));
  const command = 'cp written r.xml; trap "exit 1" EXIT; ls | tee log > /dev/null';
  expectStaysText(box, await run.shard(1, { command, reports: 'r.xml', 'upload-failures': true }));
  expect([box.read('log'), box.read(names[0])]).toEqual([expect.stringContaining(oneLine.shell), '']);
  const merge = await run.merge();
  expectStaysText(box, merge);
  expect(merge.annotations.map(({ file }) => file)).toEqual([...names, undefined]);
});

test.each([
  [{ index: 0 }, 'Input "index" is "0": expected a whole number of at least 1'],
  [{ index: 3 }, 'Input "index" is 3: expected 1 to 2'],
  [{ total: '' }, 'Input "total" is required'],
  [{ files: '*.none' }, 'Input "files" matches no test'],
  [{ 'working-directory': 'none' }, 'Input "working-directory" is "none": there is no such folder.'],
])('%j is refused, and leaves no plan', async (inputs, message) => {
  const { box, run } = await start();
  expect(errorsOf(await run.shard(1, inputs))).toContain(message);
  expect(box.services.artifacts.list()).toEqual([]);
});
