import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { sandbox } from '../../../../test/support/index.ts';
import { findProjectRunner } from './detect.ts';

async function project(files) {
  const { directory } = await sandbox();
  writeFiles(directory, files);
  return directory;
}

test('a project with two runners and no test script has to choose', async () => {
  const scripted = { scripts: { test: 'tsc && mocha' }, devDependencies: { jest: '*' } };
  expect(findProjectRunner(await project({ 'package.json': scripted }))).toBe('mocha');
  expect(findProjectRunner(await project({ 'pyproject.toml': '[tool.pytest]' }))).toBe('pytest');
  const both = await project({ 'package.json': { devDependencies: { vitest: '*' } }, 'go.mod': '' });
  expect(() => findProjectRunner(both)).toThrow('This project has vitest and go');
});
