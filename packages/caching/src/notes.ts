import { hash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { job, log, messageOf } from '@pitcrew/toolkit';
import type { Cache } from '@pitcrew/toolkit/cache';

/** What a job knows of a key's entry. It is a file so that cache/restore can tell cache/save. */
export interface Note {
  damaged?: boolean;
  /** Of the content that the job restored or saved last. */
  digest?: string;
}

function fileFor({ version }: Cache, key: string): string {
  return path.join(job.temp, `pitcrew-note-${hash('sha256', `${version} ${key.toLowerCase()}`)}.json`);
}

export function writeNote(cache: Cache, key: string, note: Note): void {
  try {
    writeFileSync(fileFor(cache, key), JSON.stringify(note));
  } catch (error) {
    log.debug(`The note on ${key} was not written: ${messageOf(error)}`);
  }
}

export function readNote(cache: Cache, key: string): Note {
  try {
    return JSON.parse(readFileSync(fileFor(cache, key), 'utf8')) as Note;
  } catch {
    return {};
  }
}
