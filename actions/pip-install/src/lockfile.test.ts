import path from 'node:path';
import { expect, test } from '@jest/globals';
import { savedAs, workspaceWith } from '../../../test/support/readers.ts';
import { readLockfile } from './lockfile.ts';

test.each([
  ['pylock.toml', '[[packages]]\nname = "My_Lib"\ndirectory = { path = "libs/é" }\n[[packages]]\nname = "six"\n'],
  ['pdm.lock', '[[package]]\nname = "My_Lib"\npath = "./libs/é"\n[[package]]\nname = "six"\n'],
])('%s lists the same packages however it was saved', (name, text) => {
  for (const saved of savedAs(text)) {
    const folder = workspaceWith({ [name]: saved });
    expect(readLockfile(path.join(folder, name)).packages).toEqual([
      { name: 'my-lib', local: path.join(folder, 'libs/é') },
      { name: 'six' },
    ]);
  }
});
