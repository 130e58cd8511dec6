import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync, zstdDecompressSync } from 'node:zlib';
import { Header, Parser, Pax } from '@pitcrew/vendor/tar';
import { passed } from './index.ts';

/** One call of the unmodified @actions/cache, as a job. */
export async function plainClient(box, call, { path, key, restoreKeys = '', ...options }) {
  const inputs = { call, path, key, 'restore-keys': restoreKeys };
  return passed(await box.runAction('test/fixtures/cache-client', { with: inputs, ...options }));
}

export function storedKeys(box) {
  return box.services.cache.entries().map(({ key }) => key);
}

/**
 * Rewrites an install's stored entry as a hostile job could have saved it. `files` are added to it, by absolute path,
 * with `{ link }` for a link. `edit` changes its record, where `relative` gives the form of a path that it uses.
 */
export async function forgeEntry(box, kind, files, edit) {
  const { cache } = box.services;
  const stored = cache.file(cache.entries().findLast(({ key }) => key.split('-')[2] === kind));
  const relative = (file) => path.relative(box.path(), file);
  const members = new Map();
  const parser = new Parser({
    onReadEntry(member) {
      const chunks = [];
      member.on('data', (chunk) => chunks.push(chunk));
      member.on('end', () => members.set(member.path, { header: member, content: Buffer.concat(chunks) }));
    },
  });
  const bytes = readFileSync(stored);
  const ended = new Promise((resolve) => parser.on('end', resolve));
  parser.end(bytes[0] === 0x1f ? gunzipSync(bytes) : zstdDecompressSync(bytes));
  await ended;

  const [recordMember] = members.values();
  const record = JSON.parse(recordMember.content);
  edit(record, relative);
  recordMember.content = Buffer.from(JSON.stringify(record));
  for (const [file, given] of Object.entries(files)) {
    const header = given.link ? { type: 'SymbolicLink', linkpath: given.link } : { type: 'File' };
    members.set(relative(file), { header, content: Buffer.from(given.link ? '' : given) });
  }
  const blocks = [...members].flatMap(([name, { header, content }]) => {
    const { type, linkpath, mode = 0o644 } = header;
    const fields = { path: name, type, linkpath: linkpath || undefined, mode, size: content.length };
    const block = Buffer.alloc(512);
    new Header(fields).encode(block);
    return [new Pax(fields).encode(), block, content, Buffer.alloc(-content.length & 511)];
  });
  writeFileSync(stored, gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)])));
}
