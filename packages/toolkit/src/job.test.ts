import path from 'node:path';
import { expect, test } from '@jest/globals';
import { job } from './job.ts';

test('the working directory is a folder, relative to the workspace', () => {
  expect(job.workingDirectory()).toBe(job.workspace);
  expect(job.workingDirectory('packages/toolkit/')).toBe(path.join(job.workspace, 'packages', 'toolkit'));
  for (const given of ['nowhere', 'package.json', 'package.json/below']) {
    expect(() => job.workingDirectory(given)).toThrow(`"working-directory" is "${given}": there is no such folder.`);
  }
});
