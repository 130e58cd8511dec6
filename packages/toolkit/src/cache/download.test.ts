import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '@jest/globals';
import { download } from './download.ts';

const MB = 1024 * 1024;

/** Downloads `size` bytes, checks them, and gives the lengths that were asked for, from first to last. */
async function segmentsOf(size) {
  const content = randomBytes(size);
  const ranges = [];
  await using server = createServer(({ headers }, response) => {
    const [start, end] = headers.range.match(/\d+/g).map(Number);
    const part = content.subarray(start, end + 1);
    ranges.push({ start, length: part.length });
    response.writeHead(206, { 'content-range': `bytes ${start}-${start + part.length - 1}/${size}` }).end(part);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const chunks = await Array.fromAsync(download(`http://127.0.0.1:${server.address().port}`));
  expect(Buffer.concat(chunks).equals(content)).toBe(true);
  return ranges.sort((a, b) => a.start - b.start).map(({ length }) => length);
}

test.each([
  [1, [1]],
  [MB, [MB]],
  [MB + 1, [MB, 1]],
  [3 * MB + 1, [MB, MB, MB, 1]],
])('%d bytes are each asked for once', async (size, lengths) => {
  expect(await segmentsOf(size)).toEqual(lengths);
});

test('segments start small, and grow to 8 MB', async () => {
  const lengths = await segmentsOf(40 * MB);
  expect(lengths.slice(0, 5)).toEqual([MB, MB, MB, 1.5 * MB, 2.25 * MB]);
  expect(Math.max(...lengths)).toBe(8 * MB);
});
