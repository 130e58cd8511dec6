import { expect, test } from '@jest/globals';
import { fc } from '../../../../test/support/index.ts';
import { CHUNK, Search } from './search.ts';

const word = (minLength, maxLength) => fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength, maxLength });

test('finds what a plain search finds, once and on the right line, wherever the stream is cut', () => {
  const needles = fc.uniqueArray(word(6, 20), { minLength: 1, maxLength: 4 });
  const parts = fc.array(fc.oneof(word(0, 5), fc.nat(3), fc.constantFrom('\n', '\r\n', ' ', '\0')), { minLength: 5 });
  fc.assert(
    fc.property(needles, parts, fc.nat(40), fc.nat(60), (needles, parts, before, cut) => {
      const text = parts.map((part) => (typeof part === 'number' ? needles[part % needles.length] : part)).join('');
      const lines = text.split('\n').map((line) => line.replace(/[^abc]/g, ''));
      const lineAt = lines.flatMap((line, index) => [...line].map(() => index + 1));
      const expected = needles.flatMap((needle) =>
        lineAt.flatMap((line, at) => (lines.join('').startsWith(needle, at) ? `${needle} ${line}` : [])),
      );

      const hits = [];
      const search = new Search(needles.map((label) => ({ label, bytes: Buffer.from(label) })));
      search.start((label, line) => hits.push(`${label} ${line}`));
      for (const chunk of ['x'.repeat(CHUNK - before) + text.slice(0, cut), text.slice(cut)])
        search.write(Buffer.from(chunk));
      search.flush();
      expect(hits.sort()).toEqual(expected.sort());
    }),
    { numRuns: 100 },
  );
});
