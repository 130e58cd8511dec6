import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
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
