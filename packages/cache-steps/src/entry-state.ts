import { hash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { job, log, messageOf } from '@pitcrew/toolkit';
import type { Cache } from '@pitcrew/toolkit/cache';

/** What a job knows of a key's entry. It is kept in a file, because cache/restore and cache/save share no step state. */
export interface EntryState {
  /** The entry was damaged or could not be used, so a save replaces it. */
  damaged?: boolean;
  /** The digest of the content that the job restored or saved last. */
  digest?: string;
}

function fileFor({ version }: Cache, key: string): string {
  return path.join(job.temp, `pitcrew-note-${hash('sha256', `${version} ${key.toLowerCase()}`)}.json`);
}

export function writeEntryState(cache: Cache, key: string, state: EntryState): void {
  try {
    writeFileSync(fileFor(cache, key), JSON.stringify(state));
  } catch (error) {
    log.debug(`The state of ${key} was not written: ${messageOf(error)}`);
  }
}

export function readEntryState(cache: Cache, key: string): EntryState {
  try {
    return JSON.parse(readFileSync(fileFor(cache, key), 'utf8')) as EntryState;
  } catch {
    return {};
  }
}
