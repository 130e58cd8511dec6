import { expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { inline, Summary } from './summary.ts';

test('text cannot become markup or end its block', () => {
  const text = '<img src="x">\n\n# title';
  const summary = new Summary().paragraph(text, inline.link('here', 'javascript:x')).code(text);
  expect(summary.toString()).toBe(
    '<p>&lt;img src=&quot;x&quot;&gt;<br><br># titlehere</p>\n\n' +
      '<pre><code>&lt;img src=&quot;x&quot;&gt;&#10;&#10;# title</code></pre>\n\n',
  );
});

test('fits any limit, closes what it opens, and says when it cut', () => {
  const rows = fc.array(fc.array(fc.string({ unit: 'grapheme' })));
  fc.assert(
    fc.property(rows, fc.integer({ min: 60, max: 2000 }), (cells, limit) => {
      const summary = new Summary().heading('h').table(['a'], cells).details('more', new Summary().list(cells.flat()));
      const text = summary.toString(limit);
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(limit);
      expect(text.split('</').length - 1).toBe(text.match(/<\w/g).length);
      expect(text.includes('Shortened')).toBe(text !== summary.toString());
    }),
  );
});
