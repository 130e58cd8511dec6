import { expect, test } from '@jest/globals';
import { UserError } from '@pitcrew/toolkit';
import { parse } from 'yaml';
import { fc } from '../../../test/support/index.ts';
import { applyRewrites } from './edits.ts';
import { findUses } from './uses.ts';

const pinAll = (text) =>
  applyRewrites(
    text,
    findUses(text, 'f.yml').map((use) => [use, { value: use.value.replace('@v1', '@SHA'), label: 'v1.2.3' }]),
  );
const steps = (lines) => `jobs:\n  j:\n    steps:\n${lines.replace(/^/gm, '      ')}`;

const STEPS = [
  ['- uses: a/b@v1', '- uses: a/b@SHA # v1.2.3'],
  ['-   "uses" :  \'a/b@v1\'  ', '-   "uses" :  \'a/b@SHA\' # v1.2.3  '],
  ['- uses: "a/b/c@v1"\t# é 👩‍💻', '- uses: "a/b/c@SHA"\t# v1.2.3 # é 👩‍💻'],
  ['- uses: !!str a/b@v1', '- uses: !!str a/b@SHA # v1.2.3'],
  ['- uses: # why\n    a/b@v1\n  name: x', '- uses: # why\n    a/b@SHA # v1.2.3\n  name: x'],
  ['- uses: >-\n    a/b@v1', '- uses: >- # v1.2.3\n    a/b@SHA'],
  ['- uses: |- # a/b@v1\n    a/b@v1', '- uses: |- # v1.2.3 # a/b@v1\n    a/b@SHA'],
  ['- { uses: a/b@v1, name: "x # y" }', '- { uses: a/b@SHA, name: "x # y" } # v1.2.3'],
  ['- { uses: a/b@v1, name: , id: c#d } # z', '- { uses: a/b@SHA, name: , id: c#d } # v1.2.3 # z'],
  ['- { uses: a/b@v1, name: "x\n    y" }', '- { uses: a/b@SHA, name: "x\n    y" }'],
  ['- parallel: [{ uses: a/b@v1 }, { uses: c/d@v1 }]', '- parallel: [{ uses: a/b@SHA }, { uses: c/d@SHA }]'],
  ['- run: |\n    uses: a/b@v1\n    - uses: a/b@v1'],
  ['- run: x\n  with: { uses: a/b@v1 }\n  env:\n    uses: a/b@v1'],
  ['# - uses: a/b@v1\n- run: "uses: a/b@v1"'],
];

test.each(STEPS.map(([before, after = before]) => [before, after]))('rewrites %j', (before, after) => {
  expect(pinAll(steps(before))).toBe(steps(after));
});

test('follows aliases to their anchor, which it edits once', () => {
  const text = `
x-shared: &shared { uses: e/f@v1 }
jobs:
  one:
    env:
      ACTION: &action a/b@v1
    steps: &steps
      - uses: *action
      - &step
        uses: c/d@v1
      - *step
      - <<: *shared
      - &loop { parallel: [*loop] }
  two: { steps: *steps }
  uses:
    uses: g/h/.github/workflows/w.yml@v1
`;
  expect(pinAll(text)).toBe(text.replace(/@v1(.*)/g, '@SHA$1 # v1.2.3'));
});

test('finds the steps and the image of an action, with their places', () => {
  const text = 'inputs:\n  uses: { default: x/y@v1 }\nruns:\n  image: docker://a:1\n  steps:\n  - uses: "a/b@v1"\n';
  expect(findUses(text, 'action.yml')).toMatchObject([
    { value: 'docker://a:1', line: 4, column: 10 },
    { value: 'a/b@v1', line: 6, column: 12 },
  ]);
  expect(findUses('runs:\n  image: Dockerfile\n', 'action.yml')).toEqual([]);
});

test('reads a value with escapes, but offers no place to edit it', () => {
  expect(findUses(steps('- uses: "a\\/b@v1"'), 'f.yml')).toMatchObject([{ value: 'a/b@v1', span: undefined }]);
});

test.each(['uses:a/b@v1', 'uses:\u00a0a/b@v1'])('does not pass over %j', (value) => {
  expect(findUses(steps(`- ${value}`), 'f.yml')).toMatchObject([{ value, line: 4 }]);
});

test('names the line of a syntax error', () => {
  expect(() => findUses('a: 1\nb: c: d\n', 'f.yml')).toThrow('f.yml is not valid YAML (line 2)');
});

test('any text gives references that stand where they are said to, or a message', () => {
  const unit = fc.constantFrom(...'[]{},"\'#:>|?\\\t\n ', '\n      - ', 'uses: ', 'a/b@v1', '&x ', '*x', '<<: ', '!!');
  const deep = ['['.repeat(5000) + ']'.repeat(5000)];
  fc.assert(
    fc.property(fc.string({ unit }), (rest) => {
      const text = steps('- uses: ') + rest;
      try {
        return findUses(text, 'f.yml').every(({ span, value }) => !span || text.slice(span.start, span.end) === value);
      } catch (error) {
        return error instanceof UserError;
      }
    }),
    { examples: [deep] },
  );
});

test('any mix of steps and line ends changes in its references alone', () => {
  const mixes = fc.array(fc.constantFrom(...STEPS), { minLength: 1 });
  fc.assert(
    fc.property(mixes, fc.constantFrom('\n', '\r\n', '\r'), fc.boolean(), (mix, lineEnd, endsLastLine) => {
      const [before, after] = [0, 1].map((side) => steps(mix.map((pair) => pair[side] ?? pair[0]).join('\n')));
      const saved = (text) => (text + (endsLastLine ? '\n' : '')).replaceAll('\n', lineEnd);
      expect(pinAll(saved(before))).toBe(saved(after));
      expect(JSON.stringify(parse(pinAll(before))).replaceAll('@SHA', '@v1')).toBe(JSON.stringify(parse(before)));
    }),
  );
});
