import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync, zstdDecompressSync } from 'node:zlib';
import { Header, Pax } from '@pitcrew/vendor/tar';
import { TarReader } from '../../packages/toolkit/src/cache/tar-reader.ts';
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
export function forgeEntry(box, kind, files, edit) {
  const { cache } = box.services;
  const stored = cache.file(cache.entries().findLast(({ key }) => key.split('-')[2] === kind));
  const relative = (file) => path.relative(box.path(), file);
  const bytes = readFileSync(stored);
  const members = new Map();
  const reader = new TarReader();
  let last;
  for (const item of reader.read(bytes[0] === 0x1f ? gunzipSync(bytes) : zstdDecompressSync(bytes))) {
    if (!('name' in item)) {
      last.content = Buffer.concat([last.content, item]);
      continue;
    }
    last = { header: { type: item.type, linkpath: item.target, mode: item.mode }, content: Buffer.alloc(0) };
    members.set(item.name, last);
  }

  const [recordMember] = members.values();
  const record = JSON.parse(recordMember.content);
  edit(record, relative);
  recordMember.content = Buffer.from(JSON.stringify(record));
  for (const [file, given] of Object.entries(files)) {
    const isLink = typeof given !== 'string';
    const header = isLink ? { type: 'SymbolicLink', linkpath: given.link } : { type: 'File' };
    members.set(relative(file), { header, content: Buffer.from(isLink ? '' : given) });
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
