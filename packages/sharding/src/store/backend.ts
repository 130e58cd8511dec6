import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { job, networkTimeoutMs, sleep, UserError } from '@pitcrew/toolkit';

export interface StoredFile {
  name: string;
  /** Whether this step uploaded it, where the back end can tell. */
  isOwn?: boolean;
  /** Saves it as `file`. */
  download(file: string): Promise<void>;
}

/** A place for one suite's files in this workflow run, of all its attempts. */
export interface Backend {
  /** The files of these names, in the order of the names. A back end without a listing gives only the first. */
  find(names: string[]): Promise<StoredFile[]>;
  /** Makes the next `find` see what other jobs have stored since the last one. */
  refresh(): void;
  /** Gives the refusal if the name is taken, also by an unfinished upload. */
  upload(name: string, content: Buffer): Promise<Error | undefined>;
}

/** This back end takes no uploads now, but another may. */
export class NoRoomError extends UserError {}

const FIRST_POLL_MS = 50;
const LONGEST_POLL_MS = 1000;

export const runAttempt = (): number => Number(process.env.GITHUB_RUN_ATTEMPT) || 1;

/** Different texts never give one name, and none has a character that an artifact's name or a cache key may not. */
export function toSafeName(text: string): string {
  const safe = text.toLowerCase().replace(/[^a-z0-9_-]+/g, '_');
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 8);
  return safe === text ? safe : `${safe}~${hash}`;
}

/** The best file of these names in the first back end that has one. */
export async function findFirst(backends: Backend[], names: string[]): Promise<StoredFile | undefined> {
  for (const backend of backends) {
    const [found] = await backend.find(names);
    if (found) return found;
  }
  return undefined;
}

/** Looks until one of the names is there, or the time is up. A look-up may not yet find what was just stored. */
export async function waitForFile(backend: Backend, names: string[]): Promise<StoredFile | undefined> {
  const deadline = Date.now() + 2 * networkTimeoutMs();
  for (let pause = FIRST_POLL_MS; ; pause = Math.min(2 * pause, LONGEST_POLL_MS)) {
    backend.refresh();
    const [found] = await backend.find(names);
    if (found || Date.now() >= deadline) return found;
    await sleep(pause);
  }
}

export function readBytes(stored: StoredFile): Promise<Buffer> {
  return job.withTempDirectory('download', async (folder) => {
    const file = path.join(folder, 'content');
    await stored.download(file);
    return readFileSync(file);
  });
}
