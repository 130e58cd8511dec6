import path from 'node:path';
import { expect, test } from '@jest/globals';
import { NODE_PROJECT, PYTHON_PROJECT } from '../composites/projects.ts';
import { outcomes } from '../runner/support.ts';
import { Repository } from '../support/git-repository.ts';
import { passed, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';

test('node.yml installs and tests', async () => {
  const { log } = passed(await (await sandbox()).runWorkflow('examples/node.yml', { files: NODE_PROJECT }));
  expect(log).toContain('The dependency says 42');
});

slowTest('python.yml tests on each version, and a failed test is annotated', async () => {
  const files = { ...PYTHON_PROJECT, 'test_new.py': 'def test_new():\n    assert False\n' };
  const run = await (await sandbox()).runWorkflow('examples/python.yml', { files, parallel: 1 });
  expect(outcomes(run)).toEqual({ 'Test on Python 3.13': 'failure', 'Test on Python 3.14': 'failure' });
  expect(run.jobs.map(({ log }) => log.includes('1 failed, 1 passed'))).toEqual([true, true]);
  expect(run.annotations).toContainEqual(expect.objectContaining({ file: 'test_new.py' }));
});

test('format-and-commit.yml commits once, on top of a push that came in between', async () => {
  const box = await sandbox();
  const origin = new Repository(path.join(box.directory, 'origin'));
  origin.git('config', 'receive.denyCurrentBranch', 'updateInstead');
  const workflow = '.github/workflows/kept.yml';
  const format = `echo tidy | tee notes.txt ${workflow} && sh -c "$MEANWHILE"`;
  const manifest = { ...NODE_PROJECT['package.json'], scripts: { format } };
  origin.commit({ ...NODE_PROJECT, 'package.json': manifest, 'notes.txt': 'untidy', [workflow]: 'untidy' }, 'first');

  const run = async (MEANWHILE) =>
    passed(await box.runWorkflow('examples/format-and-commit.yml', { origin: origin.folder, env: { MEANWHILE } }));
  await run(`git -C '${origin.folder}' commit --allow-empty --message meanwhile`);
  await run('');
  expect(origin.git('log', '--format=%s').split('\n')).toEqual(['style: format', 'meanwhile', 'first']);
  expect([origin.git('show', 'main:notes.txt'), origin.git('show', `main:${workflow}`)]).toEqual(['tidy', 'untidy']);
});
