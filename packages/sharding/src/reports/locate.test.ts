import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { sandbox } from '../../../../test/support/index.ts';
import { fileLocator } from './locate.ts';

test('finds the file that a report means, and guesses at none', async () => {
  const { directory } = await sandbox();
  writeFiles(directory, { 'go.mod': 'module example.test/m\n', 'x/t/a.js': '' });
  const files = [
    't/a.js',
    'e2e/b.js',
    'one/c.js',
    'two/c.js',
    'tests/test_d.py',
    'src/test/java/p/ETest.java',
    '.',
    'pkg/f',
  ];
  const locate = fileLocator(files, directory);
  const rows = [
    [{ file: './t/a.js' }, 't/a.js'],
    [{ suite: 't\\a.js' }, 't/a.js'],
    [{ file: '/elsewhere/app/t/a.js' }, 't/a.js'],
    [{ file: `${directory}/x/t/a.js` }, undefined],
    [{ classname: 'b.js' }, 'e2e/b.js'],
    [{ suite: 'c.js' }, undefined],
    [{ classname: 'tests.test_d.TestChild', file: 'tests/base.py' }, 'tests/test_d.py'],
    [{ classname: 'p.ETest$Inner' }, 'src/test/java/p/ETest.java'],
    [{ suite: 'example.test/m' }, '.'],
    [{ suite: 'example.test/m/pkg/f' }, 'pkg/f'],
    [{ suite: 'f' }, undefined],
  ];
  expect(rows.map(([entry]) => [entry, locate({ kind: 'case', ...entry })])).toEqual(rows);
});
