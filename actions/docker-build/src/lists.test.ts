import { expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { readOptions, writeOptions } from './buildx/options.ts';
import { splitItems } from './lists.ts';

test.each([
  ['A="x","y"\r\n\r\n  B=1, 2 # no comment ', {}, ['A="x","y"', 'B=1, 2 # no comment']],
  ['"A=one\n""two"""\nB=', {}, ['A=one\n"two"', 'B=']],
  ['"A"=1\n"unclosed=2', {}, ['"A"=1', '"unclosed=2']],
  ['a, b,\n"c,d"', { commas: true }, ['a', 'b', 'c,d']],
  ['id=value \r\n', { trimEnds: false }, ['id=value ']],
])('%j is split', (text, options, items) => {
  expect(splitItems(text, options)).toEqual(items);
});

const value = fc.string({ unit: fc.constantFrom(...'a=," \n\r#$\\') });

test('any value comes through in quotes, and one line without them', () => {
  fc.assert(
    fc.property(fc.array(value), fc.constantFrom('\n', '\r\n', ' \n\n '), (values, end) => {
      const items = values.map((text) => `K=${text}`);
      expect(splitItems(items.map((item) => `"${item.replaceAll('"', '""')}"`).join(end))).toEqual(items);
      const lines = items.map((item) => item.replace(/[\r\n]/g, '').trim());
      expect(splitItems(lines.join(end))).toEqual(lines);
    }),
  );
});

test("buildx's options are read as they were written", () => {
  fc.assert(
    fc.property(fc.record({ id: value, src: value }), (options) => {
      expect(readOptions(writeOptions(options))).toEqual(options);
    }),
  );
});
