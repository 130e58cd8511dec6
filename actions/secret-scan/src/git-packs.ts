// Every checkout has packs, whose objects are stored as differences from each other. Only git can read them.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { type Member, Reader, Unreadable } from '@pitcrew/secrets';
import { startProcess } from '@pitcrew/toolkit';

const PACK = /^(.+)[\\/]objects[\\/]pack[\\/][^\\/]+\.pack$/;
const OBJECT_HEADER = /^(\w+) \w+ (\d+)\n/;
const MAX_HEADER_BYTES = 128;

/** The Git folder that a file is a pack of, if it is one. */
export function findGitFolder(file: string): string | undefined {
  const folder = PACK.exec(path.resolve(file))?.[1];
  // Git skips a pack that has no index.
  return folder && existsSync(file.replace(/pack$/, 'idx')) ? folder : undefined;
}

/** Every commit, tree and file that the repository has, by its ID. */
export async function* readObjects(gitFolder: string): AsyncGenerator<Member> {
  const args = [`--git-dir=${gitFolder}`, 'cat-file', '--batch', '--batch-all-objects', '--unordered'];
  const git = await startProcess('git', args, { env: { GIT_NO_LAZY_FETCH: '1' } });
  const closed = once(git, 'close');
  git.stderr?.resume();
  const reader = new Reader(git.stdout as Readable);
  try {
    for (let head = await reader.peek(MAX_HEADER_BYTES); head.length > 0; head = await reader.peek(MAX_HEADER_BYTES)) {
      const [header, name, size] = OBJECT_HEADER.exec(head.toString('latin1')) ?? [];
      if (!header || !name) throw new Unreadable('a damaged Git pack');
      await reader.skipTo(reader.position + header.length);
      const end = reader.position + Number(size) + '\n'.length;
      yield { name, open: () => reader.take(Number(size)) };
      await reader.skipTo(end);
    }
  } finally {
    await reader.close();
    await closed;
  }
  if (git.exitCode !== 0) throw new Unreadable('a Git pack that git cannot read');
}
