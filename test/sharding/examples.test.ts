import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { project } from '../cli/support.ts';
import { describeWith, npmTool, root } from '../support/index.ts';

// The other tests have the newest Jest.
const jest29 = await npmTool('jest-29', { jest: '29.7.0' });

const example = (name) => ({ 'ci.yml': readFileSync(path.join(root, 'examples', name), 'utf8') });

describeWith(jest29)('the Jest example', () => {
  test('passes under pitcrew run, on coverage that no shard reaches alone', async () => {
    const installed = (name) => JSON.parse(readFileSync(path.join(jest29.folder, name), 'utf8'));
    const { pitcrew } = await project({
      ...example('shard-jest.yml'),
      'package.json': { ...installed('package.json'), scripts: { test: 'jest --cacheDirectory=.cache' } },
      'package-lock.json': installed('package-lock.json'),
      'sign.js': 'module.exports = (n) => {\n  if (n > 0)\n    return 1;\n  return -1;\n};\n',
      'plus.test.js': `test('plus', () => expect(require('./sign')(2)).toBe(1));`,
      'minus.test.js': `test('minus', () => expect(require('./sign')(-2)).toBe(-1));`,
    });
    const { status, stdout } = await pitcrew('run ci.yml --parallel 1');
    expect(stdout).toMatch(/Shard 1: 1 passed.*Shard 2: 1 passed.*Stored the timings of 2 files.*2 tests: 2 passed/s);
    expect(status).toBe(0);
  });
});
