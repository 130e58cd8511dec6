import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { exec, root } from '../support/index.ts';

test('the command and pitcrew/testing use no language feature that Node 20 lacks', async () => {
  const config = path.join(root, 'node_modules/.cache/node-20.json');
  writeFiles(root, {
    [config]: {
      extends: '../../tsconfig.json',
      compilerOptions: {
        lib: ['es2023', 'es2024.string', 'esnext.disposable'],
        incremental: false,
        tsBuildInfoFile: null,
      },
      include: [],
      files: ['../../packages/local/src/cli/bin.ts', '../../packages/local/src/testing/index.ts'],
    },
  });
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  expect(await exec(process.execPath, [tsc, '--project', config]).catch(({ stdout }) => `failed: ${stdout}`)).toBe('');
});
