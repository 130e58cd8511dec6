import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { describeWith, fc, sandbox } from '../../../../test/support/index.ts';
import { listContents } from './contents.ts';
import { DamagedEntryError } from './errors.ts';
import { decodeName, encodeName, native } from './file-names.ts';
import { TarReader } from './tar-reader.ts';
import { writeTar } from './tar-writer.ts';

/** Each member as its name and its content or target, from an archive that arrives in pieces of that size. */
function read(archive, pieceBytes) {
  const reader = new TarReader();
  const members = [];
  for (let start = 0; start < archive.length; start += pieceBytes) {
    for (const item of reader.read(archive.subarray(start, start + pieceBytes))) {
      if ('name' in item) members.push([item.name.replace(/\/$/, ''), item.target]);
      else members.at(-1)[1] += Buffer.from(item).toString();
    }
  }
  reader.end();
  return Object.fromEntries(members);
}

const nameBytes = fc
  .array(
    fc.constantFrom(
      [0x61],
      [0x20],
      [0x0a],
      [0x3d],
      [0xff],
      [0xc3],
      [0xc3, 0xa9],
      [0xef, 0xbf, 0xbd],
      [0xf0, 0x9f, 0x92, 0x80],
    ),
    {
      minLength: 1,
      maxLength: 60,
      size: 'max',
    },
  )
  .map((pieces) => Buffer.from(pieces.flat()));

test('any bytes survive as a name', () => {
  const bytes = fc.oneof(
    nameBytes,
    fc.uint8Array().map((array) => Buffer.from(array)),
  );
  fc.assert(fc.property(bytes, (name) => encodeName(decodeName(name)).equals(name)));
});

describeWith(process.platform === 'linux')('a tar file', () => {
  const { GITHUB_WORKSPACE } = process.env;
  let directory;
  beforeAll(async () => ({ directory } = await sandbox({ shared: true })));
  afterEach(() => Object.assign(process.env, { GITHUB_WORKSPACE: GITHUB_WORKSPACE ?? '' }));

  function workspaceWith(folder, file, target, content) {
    const workspace = mkdtempSync(path.join(directory, 'w'));
    process.env.GITHUB_WORKSPACE = workspace;
    mkdirSync(native(`${workspace}/d/${folder}`), { recursive: true });
    writeFileSync(native(`${workspace}/d/${folder}/${file}`), content);
    symlinkSync(native(target), `${workspace}/d/link`);
    return workspace;
  }
  const write = (workspace, lean) => Buffer.concat([...writeTar(listContents({ roots: [`${workspace}/d`] }), lean)]);

  test('of ours or of GNU tar reads as it was written, however it is cut into chunks', () => {
    const name = nameBytes.map(decodeName);
    const size = fc.constantFrom(0, 1, 511, 512, 513, 126_000, 131_072, 300_000);
    const pieceBytes = fc.constantFrom(97, 512, 1000, 1e6);
    const property = fc.property(
      name,
      name,
      name,
      size,
      pieceBytes,
      fc.boolean(),
      (folder, file, target, bytes, piece, lean) => {
        const content = 'x'.repeat(bytes);
        const workspace = workspaceWith(folder, file, target, content);
        const expected = { d: '', 'd/link': target, [`d/${folder}`]: '', [`d/${folder}/${file}`]: content };
        const theirs = execFileSync('tar', ['-c', `--format=${lean ? 'gnu' : 'posix'}`, 'd'], { cwd: workspace });
        expect(read(write(workspace, lean), piece)).toEqual(expected);
        expect(read(theirs, piece)).toEqual(expected);
      },
    );
    fc.assert(property, { numRuns: 60 });
  });

  test('that is cut anywhere before its end marker is damaged', () => {
    const archive = write(workspaceWith('é', 'file', 'target', 'content'), false);
    for (let length = 0; length < archive.length - 512; length += 128) {
      expect(() => read(archive.subarray(0, length), 700)).toThrow(DamagedEntryError);
    }
  });

  test.each(['', 'x'.repeat(400_000)])('is not written of a file whose size changes meanwhile', (content) => {
    const workspace = workspaceWith('a', 'file', 'target', 'x'.repeat(300_000));
    const chunks = writeTar([`${workspace}/d/a/file`], false);
    chunks.next();
    writeFileSync(`${workspace}/d/a/file`, content);
    expect(() => [...chunks]).toThrow('changed while it was read');
  });
});
