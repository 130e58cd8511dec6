import { expect, test } from '@jest/globals';
import { fc } from '../../../../../test/support/index.ts';
import { parseCommand } from './command-syntax.ts';
import { parseRecords } from './file-records.ts';
import { Masker } from './masker.ts';

const parse = (line) => parseCommand(line, (name) => name === 'error');
const records = (text, windows = false) => [...parseRecords(text, windows)];

test.each([
  ['  ::ERROR file=a%2Cb,Line=1::x%0Ay%3A', { file: 'a,b', line: '1' }, 'x\ny%3A'],
  ['text ##[error file=a%3Bb;line=1]x%5D', { file: 'a;b', line: '1' }, 'x]'],
  ['::other::##[error]x', {}, 'x'],
])('%s is a command', (line, properties, data) => {
  expect(parse(line)).toEqual({ name: 'error', properties, data });
});

test.each(['x ::error::y', '::unknown::y', '::error', '##[error'])('%s is text', (line) => {
  expect(parse(line)).toBeUndefined();
});

test('a long line is read once', () => {
  for (const part of ['##[', ' ', ':', '::error a']) expect(parse(`x${part.repeat(500_000)}`)).toBeUndefined();
});

test('any line is a command or text, and any file is records or invalid', () => {
  const parts = ['::', '##[', ']', 'error', ' ', '=', '<<', ',', ';', '%', '\n', '\r', 'E', '__proto__'];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...parts), size: 'medium' }), fc.boolean(), (text, windows) => {
      expect(['error', undefined]).toContain(parse(text)?.name);
      try {
        for (const [name] of records(text, windows)) expect(name).toMatch(/^[^=\n]+$/);
      } catch (error) {
        expect(error.name).toBe('WorkflowError');
      }
    }),
  );
});

test('any data survives being escaped into a command', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'%0AD25:\r\n#[]x') }), (data) => {
      expect(parse(`::error::${data.replace(/[%\r\n]/g, encodeURIComponent)}`).data).toBe(data);
    }),
  );
});

test('records are split at whichever of = and << comes first, and not trimmed', () => {
  expect(records('a= "x"<<E\n\nb<<E=\n1\n\nE=\nc=\r\n')).toEqual([
    ['a', ' "x"<<E'],
    ['b', '1\n'],
    ['c', '\r'],
  ]);
  expect(records('a<<E\r\n1\r\n2\r\nE\r\n', true)).toEqual([['a', '1\r\n2']]);
});

test.each(['plain', '=x', 'a<<', 'a<<E\nx\nE '])('the record %j is refused', (text) => {
  expect(() => records(text)).toThrow(/^Invalid/);
});

test('any value survives a heredoc', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'=<\r\n x') }), (value) => {
      expect(records(`a<<END\n${value}\nEND\n`)).toEqual([['a', value]]);
    }),
  );
});

test('masks the spellings that the real runner does, and not hex', () => {
  const masker = new Masker();
  masker.add('p@ss "word"\n  second line ');
  masker.add('abcd');
  masker.add('cdef');
  const hidden = ['p@ss \\"word\\"', 'p%40ss%20%22word%22', 'p@ss &quot;word&quot;', btoa('second line'), 'abcdef'];
  expect(hidden.map((text) => masker.mask(`<${text}>`))).toEqual(hidden.map(() => '<***>'));
  expect(masker.mask('61626364')).toBe('61626364');
});

test('no secret is left in masked text', () => {
  const text = (minLength) => fc.string({ unit: fc.constantFrom('a', 'b'), minLength });
  fc.assert(
    fc.property(fc.array(text(1)), text(0), (secrets, line) => {
      const masker = new Masker();
      for (const secret of secrets) masker.add(secret);
      expect(secrets.filter((secret) => masker.mask(line).includes(secret))).toEqual([]);
    }),
  );
});
