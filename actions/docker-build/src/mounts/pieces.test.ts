import { createHash } from 'node:crypto';
import { Header } from '@pitcrew/vendor/tar';
import { expect, test } from '@jest/globals';
import { fc } from '../../../../test/support/index.ts';
import { locatePieces, planPacks } from './pack-plan.ts';
import { cutIntoPieces } from './pieces.ts';

const noise = (seed, size) => createHash('shake128', { outputLength: size }).update(String(seed)).digest();

function tarOf(contents, time = 1) {
  return Buffer.concat(
    contents.flatMap((content, number) => {
      const header = new Header({ path: `${number}`, type: 'File', size: content.length, mtime: new Date(time * 1e3) });
      header.encode();
      return [header.block, content, Buffer.alloc(-content.length & 511)];
    }),
  );
}

/** Saves tar files one after the other, and checks that each can be put together again. */
function history() {
  let places = new Map();
  return async (tar) => {
    const pieces = await cutIntoPieces([tar]);
    const { kept, added, ranges } = planPacks(pieces, places);
    const newPacks = added
      .map((list) => Buffer.concat(list.map(({ offset, size }) => tar.subarray(offset, offset + size))))
      .map((bytes) => ({ bytes, unpackedSize: bytes.length }));
    const packs = [...kept, ...newPacks];
    const joined = Buffer.concat(ranges.map(([pack, at, size]) => packs[pack].bytes.subarray(at, at + size)));
    expect(joined.equals(tar)).toBe(true);
    places = locatePieces(pieces, { packs, ranges });
    const sizeOf = (list) => list.reduce((sum, { unpackedSize }) => sum + unpackedSize, 0);
    return { uploaded: sizeOf(newPacks), stored: sizeOf(packs), packs: packs.length };
  };
}

test('any history of a mount comes back byte for byte, from few packs of at most twice its size', async () => {
  const state = fc.array(fc.nat(30), { maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(fc.array(state, { maxLength: 25, size: 'max' }), async (states) => {
      const save = history();
      for (const seeds of states) {
        const tar = tarOf(seeds.map((seed) => noise(seed, seed * 100)));
        const { stored, packs } = await save(tar);
        expect(stored).toBeLessThanOrEqual(2 * tar.length);
        expect(packs).toBeLessThanOrEqual(16);
      }
    }),
    { numRuns: 30 },
  );
});

test('bytes that are no tar file come back too', async () => {
  await fc.assert(fc.asyncProperty(fc.nat(3000), (size) => history()(noise(size, size)).then(() => true)));
});

test('a mount that only grows has its small packs merged', async () => {
  const save = history();
  const files = [];
  for (let commit = 0; commit < 40; commit++) {
    files.push(noise(commit, 1000));
    expect((await save(tarOf(files))).packs).toBeLessThanOrEqual(16);
  }
});

test('a byte put into a large file costs little, and so do new times for all files', async () => {
  const save = history();
  const large = noise('large', 4e6);
  const small = Array.from({ length: 100 }, (_, number) => noise(number, 20_000));
  await save(tarOf([large, ...small]));
  const changed = Buffer.concat([large.subarray(0, 1e6), Buffer.of(1), large.subarray(1e6)]);
  expect((await save(tarOf([changed, ...small]))).uploaded).toBeLessThan(500_000);
  expect((await save(tarOf([changed, ...small], 2))).uploaded).toBe(101 * 512);
});

test('the cuts do not depend on how the file is read', async () => {
  const tar = tarOf([noise(1, 2e6), noise(2, 10)]);
  const chunks = Array.from({ length: 21 }, (_, at) => tar.subarray(at * 100_001, (at + 1) * 100_001));
  expect(await cutIntoPieces(chunks)).toEqual(await cutIntoPieces([tar]));
});
