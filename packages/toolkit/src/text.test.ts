import { expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { decodeText } from './text.ts';

test('text reads the same in every encoding and with every line end', () => {
  const encodings = [(text) => Buffer.from(text), (text) => Buffer.from(text, 'utf16le')];
  encodings.push((text) => Buffer.from(text, 'utf16le').swap16());
  const lines = fc.array(fc.string({ unit: 'grapheme' }));
  const saved = [fc.constantFrom(...encodings), fc.constantFrom('', '\ufeff'), fc.constantFrom('\n', '\r\n', '\r')];
  fc.assert(
    fc.property(lines, ...saved, (text, encode, mark, end) => {
      expect(decodeText(encode(mark + ['#', ...text].join(end)), 'file')).toBe(['#', ...text].join('\n'));
    }),
  );
});

test('a legacy code page is refused, with the line', () => {
  expect(() => decodeText(Buffer.from('a\ncafé\n', 'latin1'), 'list.txt')).toThrow(
    'list.txt is not valid UTF-8 (line 2)',
  );
});

test('any bytes are text, or are refused by name', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      try {
        expect(decodeText(bytes, 'file')).not.toContain('\r');
      } catch (error) {
        expect(error.message).toMatch(/^file is not valid UTF/);
      }
    }),
  );
});
