import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { fc } from '../../../../test/support/index.ts';
import { DownloadQueue } from './download-queue.ts';
import { decodeIndex, readChains } from './layer-index.ts';
import { planEntries } from './packing.ts';
import { keepWithin, sizeOf } from './size-limit.ts';

const layer = (digest, size, buildMs = 0) => ({ descriptor: { digest, size }, buildMs });
const digests = (layers) => layers.map(({ descriptor }) => descriptor.digest).sort();

test('each layer goes into one entry, and hundreds of small ones make few', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(4e6), { maxLength: 300, size: 'max' }), (sizes) => {
      const layers = sizes.map((size, index) => layer(String(index), size));
      const { alone, packs } = planEntries(layers);
      expect(digests([...alone, ...packs.flat()])).toEqual(digests(layers));
      expect(alone.length + packs.length).toBeLessThanOrEqual(22);
    }),
  );
});

test('what is kept fits the limit, and has every layer beneath it', () => {
  const shapes = fc.array(fc.record({ size: fc.nat(100), buildMs: fc.nat(100), parent: fc.nat() }));
  fc.assert(
    fc.property(shapes, fc.nat(500), (all, limit) => {
      const layers = all.map(({ size, buildMs }, index) => layer(String(index), size, buildMs));
      // BuildKit leaves out a parent of 0.
      const places = all.map(({ parent }, index) => ({
        blob: String(index),
        parent: (parent % (index + 1)) - 1 || undefined,
      }));
      const chains = readChains(JSON.stringify({ layers: places }));
      const kept = keepWithin(layers, chains, limit);
      expect(sizeOf(kept)).toBeLessThanOrEqual(limit);
      expect(digests(kept)).toEqual(expect.arrayContaining(digests(kept).flatMap((digest) => chains[digest])));
    }),
  );
});

test('a small quick layer does not crowd out a large slow one', () => {
  const layers = [layer('base', 10), layer('quick', 5, 100), layer('slow', 90, 500)];
  const chains = [['base'], ['quick'], ['slow', 'base']];
  expect(digests(keepWithin(layers, chains, 100))).toEqual(['base', 'slow']);
});

test('an index of format 1 opens, and anything else is damage', () => {
  const hex = 'a'.repeat(64);
  const stored = (format, entry) =>
    gzipSync(
      `{"format":${format},"config":"{}","layers":[{"descriptor":{"digest":"sha256:${hex}","size":3},"buildMs":7,"entry":"${entry}","offset":2}]}`,
    );
  expect(decodeIndex(stored(1, `pack-${hex}`))).toEqual({
    config: '{}',
    layers: [{ ...layer(`sha256:${hex}`, 3, 7), entry: `pack-${hex}`, offset: 2 }],
  });
  for (const bytes of [stored(2, `pack-${hex}`), stored(1, '../x'), gzipSync('null'), Buffer.alloc(0)]) {
    expect(() => decodeIndex(bytes)).toThrow('its index cannot be read');
  }
});

test('layers that are asked for together download one at a time, from the bottom up', async () => {
  const queue = new DownloadQueue();
  const events = [];
  const download = async (depth) => {
    const endTurn = await queue.turn(depth);
    await Promise.resolve(events.push(depth));
    events.push('end');
    endTurn();
  };
  await Promise.all([3, 1, 2].map(download));
  expect(events).toEqual([1, 'end', 2, 'end', 3, 'end']);
});
