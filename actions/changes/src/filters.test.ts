import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { readsOrRefuses, savedAs, workspaceWith } from '../../../test/support/readers.ts';
import { readFilters } from './filter-file.ts';
import { matcherOf, QUANTIFIERS } from './filters.ts';
import { formatList } from './lists.ts';

const CHANGES = { 'src/a.ts': 'modified', 'src/.b.md': 'added', 'docs/c.md': 'deleted', '1.10': 'copied' };

test.each([
  ['some', 'f: src/**', 'src/a.ts src/.b.md'],
  ['some', 'f: 1.10', '1.10'],
  ['some', 'f: []', ''],
  ['some', 'a: &a [docs/*]\nf: [*a, "**/*.ts"]', 'src/a.ts docs/c.md'],
  ['some', '<<: {f: docs/*}', 'docs/c.md'],
  ['some', 'f: [{Added | deleted: "**"}]', 'src/.b.md docs/c.md 1.10'],
  ['some', 'f: [src/**, "!**/*.md"]', 'src/a.ts src/.b.md 1.10'],
  ['every', 'f: [src/**, "!**/*.md"]', 'src/a.ts'],
  ['every', 'f: [{added|deleted: [src/*, docs/*]}, "**/*.md"]', 'src/.b.md docs/c.md'],
  ['some-with-excludes', 'f: ["!**/.b.md", src/**, docs/**]', 'src/a.ts docs/c.md'],
  ['some-with-excludes', 'f: ["!src/**", "!docs/**"]', '1.10'],
  ['some-with-excludes', 'f: ["**/*.md", {deleted: "!**"}]', 'src/.b.md'],
  ['some-with-excludes', 'f: ["!(src)/*", "**/*.ts"]', 'src/a.ts docs/c.md'],
])('under %s, %j matches %j', async (quantifier, yaml, expected) => {
  const matches = matcherOf((await readFilters(yaml, '.')).at(-1), quantifier);
  const paths = Object.keys(CHANGES).filter((path) => matches({ path, status: CHANGES[path] }));
  expect(paths.join(' ')).toBe(expected);
});

test.each([
  ['f:\n  - !docs/**', /line 2[^]*Put quotes/],
  ['f:\n  - *.js', /Put quotes/],
  ['f: a\nf: b', /unique at line 2/],
  ['- a\n- b', /expected a map/],
  ['f:\ng: a', /"f" has an item that is empty/],
  ['f: [{changed: a}]', /the status "changed". Expected added/],
  ['f:\n  - added|modified:\u00a0src/**', /needs a plain space/],
  ['f: &f [*f]', /contains itself/],
  ['a=b: c', /"a=b" cannot be the name of an output/],
  ['none.yml', /none.yml does not exist/],
])('refuses %j', async (yaml, message) => {
  await expect(readFilters(yaml, '.')).rejects.toThrow(message);
});

test('a file reads the same however it was saved', async () => {
  for (const saved of savedAs('# why\né:\n  - src/**\n  - added: "*.md"\n')) {
    expect(await readFilters('f.yml', workspaceWith({ 'f.yml': saved }))).toEqual([
      { name: 'é', rules: [{ patterns: ['src/**'] }, { statuses: ['added'], patterns: ['*.md'] }] },
    ]);
  }
});

test('any filters are used or refused', async () => {
  const unit = fc.constantFrom('\n- ', '\ng: ', 'added: ', '&a ', '*a', '<<: ', '**', '..', ...'a/!?+@()[]{},|\\"\' ');
  const yaml = fc.string({ unit }).chain((text) => fc.constantFrom(`f: ${text}`, `f: ${JSON.stringify(text)}`));
  await fc.assert(
    fc.asyncProperty(yaml, fc.constantFrom(...QUANTIFIERS), (text, quantifier) =>
      readsOrRefuses(async () => {
        for (const filter of await readFilters(text, '.'))
          matcherOf(filter, quantifier)({ path: 'a/a', status: 'added' });
      }),
    ),
  );
});

const unit = fc.constantFrom(...'a /.\'"`$\\\n\r\t*?[{~!#&;|<(=,é😀');
const names = fc.sample(fc.string({ unit, minLength: 1, maxLength: 8 }), 500);

test.each(['shell', 'escape'])('a shell reads any name back from the %s list', (format) => {
  for (const shell of ['bash', 'sh']) {
    const printed = execFileSync(shell, ['-c', `printf '%s\\0' ${formatList(names, format)}`], { encoding: 'utf8' });
    expect(printed.split('\0').slice(0, -1)).toEqual(names);
  }
});

test('** matches any name', async () => {
  const [filter] = await readFilters('f: "src/**"', '.');
  const paths = names.map((name) => `src/${name.replaceAll('/', '')}x`);
  expect(paths.filter((path) => !matcherOf(filter, 'some')({ path, status: 'added' }))).toEqual([]);
});

test('aliases are expanded up to a limit, which a few nested ones can pass', async () => {
  const uses = (name, count) => `[${Array(count).fill(`*${name}`).join(', ')}]`;
  expect((await readFilters(`a: &a [x]\nf: ${uses('a', 500)}`, '.')).at(-1).rules).toHaveLength(500);
  // An anchor counts as a use too, so these come to 100 * 100 and 100 * 101.
  const twice = (count) => readFilters(`a: &a [x]\nb: &b ${uses('a', 99)}\nf: ${uses('b', count)}`, '.');
  expect((await twice(99)).at(-1).rules).toHaveLength(99 * 99);
  await expect(twice(100)).rejects.toThrow('Excessive alias count');
  const nested = `a: &a [x]\nb: &b ${uses('a', 200)}\nc: &c ${uses('b', 200)}\nf: ${uses('c', 200)}`;
  await expect(readFilters(nested, '.')).rejects.toThrow(/Input "filters" is not valid: Excessive alias count/);
});
