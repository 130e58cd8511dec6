import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync, zstdCompressSync } from 'node:zlib';
import { afterAll, expect, test } from '@jest/globals';
import { fc } from '../../../../test/support/index.ts';
import { slowTest } from '../../../../test/support/tiers.ts';
import { Scanner } from './scanner.ts';

const folder = mkdtempSync(path.join(tmpdir(), 'pitcrew-scanner-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a tar archive with damaged headers is searched or listed, never passed in silence', async () => {
  const [name, secret] = ['n'.repeat(120), 'hunter-two'];
  writeFileSync(path.join(folder, name), secret);
  const tar = execFileSync('tar', ['--format=pax', '-cf', '-', name], { cwd: folder });
  const end = tar.indexOf(secret);
  const place = fc.oneof(
    fc.nat(end - 1),
    fc.nat(40).map((at) => end - 512 + 124 + at),
  );
  const damage = fc.array(fc.tuple(place, fc.constantFrom(0, 32, 45, 48, 55, 76, 120, 255)), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(damage, fc.boolean(), async (edits, zipped) => {
      const bytes = Buffer.from(tar);
      for (const [at, byte] of edits) bytes[at] = byte;
      writeFileSync(path.join(folder, 'a'), zipped ? gzipSync(bytes) : bytes);
      const scanner = new Scanner([{ label: 'x', bytes: Buffer.from(secret) }]);
      await scanner.scanFile(path.join(folder, 'a'), 'a');
      expect(scanner.count + scanner.unscanned.length).toBeGreaterThan(0);
    }),
    { numRuns: 60 },
  );
});

const SECRET = 'hunter-two';
const MIB = 1024 ** 2;

async function scan(bytes, maxUnpacked = undefined) {
  writeFileSync(path.join(folder, 'a'), bytes);
  const scanner = new Scanner([{ label: 'x', bytes: Buffer.from(SECRET) }], maxUnpacked);
  await scanner.scanFile(path.join(folder, 'a'), 'a');
  return {
    count: scanner.count,
    kept: scanner.findings.length,
    reasons: scanner.unscanned.map(({ reason }) => reason),
  };
}

/** Gzip members may follow one another, so one MiB is compressed once. */
const gzippedZeros = (mebibytes) => Buffer.concat(Array(mebibytes).fill(gzipSync(Buffer.alloc(MIB))));

test('eight levels of packing are searched, and a ninth is listed', async () => {
  // The repeats keep gzip from storing the text as it is.
  const packed = (levels) => (levels === 0 ? SECRET.repeat(50) : gzipSync(packed(levels - 1)));
  expect(await scan(packed(8))).toMatchObject({ count: 1, reasons: [] });
  expect(await scan(packed(9))).toMatchObject({ count: 0, reasons: ['nested too deeply'] });
});

test('a zip file of over 256 MiB inside an archive is listed', async () => {
  const { reasons } = await scan(Buffer.concat([gzipSync('PK\x03\x04'), gzippedZeros(256)]));
  expect(reasons).toEqual(['a zip file of over 256 MiB inside an archive']);
});

test('a file that unpacks to more than the limit is listed, with the findings up to there', async () => {
  const packed = Buffer.concat([gzipSync(SECRET.repeat(50).padEnd(MIB)), gzippedZeros(1)]);
  expect(await scan(packed, 2 * MIB)).toMatchObject({ count: 1, reasons: [] });
  expect(await scan(packed, 2 * MIB - 1)).toMatchObject({ count: 1, reasons: ['unpacks to over 2.0 MiB'] });
});

slowTest(
  'that limit is 16 GiB',
  async () => {
    expect((await scan(gzippedZeros(16 * 1024 + 1))).reasons).toEqual(['unpacks to over 16.0 GiB']);
  },
  600_000,
);

test('all findings are counted, and the first 1,000 are kept', async () => {
  expect(await scan(`${SECRET}\n`.repeat(1001))).toEqual({ count: 1001, kept: 1000, reasons: [] });
});

test('every frame of a zstd stream is searched, wherever it ends', async () => {
  const skippable = Buffer.from('502a4d180400000000000000', 'hex');
  // Random bytes are stored as they are, so these frames end around the end of a chunk.
  for (const size of [1, ...Array.from({ length: 24 }, (_, index) => 128 * 1024 - 40 + index), MIB]) {
    const frames = [randomBytes(size), SECRET.slice(0, 5), SECRET.slice(5)].map((part) => zstdCompressSync(part));
    expect(await scan(Buffer.concat([skippable, ...frames]))).toMatchObject({ count: 1, reasons: [] });
  }
  const followedByText = Buffer.concat([zstdCompressSync('a'), Buffer.from(SECRET)]);
  expect(await scan(followedByText)).toMatchObject({ count: 1, reasons: ['damaged, or packed in an unknown way'] });
});

(process.platform === 'win32' ? test.skip : test)("the target of an archive's link is searched", async () => {
  symlinkSync(SECRET, path.join(folder, 'link'));
  expect((await scan(execFileSync('tar', ['-cf', '-', 'link'], { cwd: folder }))).count).toBe(1);
});
