import { expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { splitWords } from './words.ts';

test('any words survive being quoted into a line', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: fc.constantFrom(...' a\\"$-\n%41é') })), (words) => {
      expect(splitWords(words.map((word) => `'${word}'`).join(' '))).toEqual(words);
    }),
  );
});

test('backslashes and dollars stay as they are', () => {
  expect(splitWords(`-f C:\\wheels\\ "a\\" $'x' 100%`)).toEqual(['-f', 'C:\\wheels\\', 'a\\', '$x', '100%']);
});

test('an open quote is an error', () => {
  expect(() => splitWords('a "b')).toThrow('a quote is not closed');
});
