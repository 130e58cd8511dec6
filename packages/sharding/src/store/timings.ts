import { createHash, randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cancellation, job, log, messageOf } from '@pitcrew/toolkit';
import {
  CacheRefusedError,
  DamagedEntryError,
  download,
  openCacheService,
  ownStore,
  whyNoCacheAccess,
} from '@pitcrew/toolkit/cache';
import type { Handling } from '../model/plan.ts';
import type { History } from '../model/history.ts';
import type { Timing, Timings } from '../model/timings.ts';
import { TIMINGS_FORMAT, pack, unpack } from './format.ts';
import { newTimingsKey, timingsPrefix } from './keys.ts';

// Timings are a cache entry, so a branch starts from those of its base and cannot change them. Each run adds an entry,
// and a look-up by prefix finds the newest. The version keeps "unit" from finding those of "unit-slow".

interface Stored extends Omit<Learned, 'timings' | 'history'> {
  format: typeof TIMINGS_FORMAT;
  files: [string, Timing][];
  /** Earlier entries lack it. */
  history?: History;
}

/** The timings and the history of a suite's earlier runs. */
export interface Learned {
  timings: Timings;
  history: History;
  /** See `tagCommand`. The fields below are about this command. */
  command?: string;
  /** How many runners it has been seen to start. */
  starts?: number;
  handling?: Handling;
}

const versionOf = (suite: string): string => createHash('sha256').update(`pitcrew-timings ${suite}`).digest('hex');

/** A store of the user's own that fails is most often one that this job has no login for, which does not pass. */
function reportFailure(message: string, access: 'read' | 'write'): void {
  if (!ownStore() || whyNoCacheAccess(access)) log.info(message);
  else log.warning(`${message}\nThe plan, shard and merge jobs all need the login for PITCREW_CACHE_URL.`);
}

/** Empty when there are none that this job can use. Undefined when the service failed, and so there may be some. */
export async function loadTimings(suite: string): Promise<Learned | undefined> {
  const nothing: Learned = { timings: new Map(), history: [] };
  let bytes: Buffer | undefined;
  try {
    const entry = await openCacheService().find([timingsPrefix(suite), timingsPrefix(suite)], versionOf(suite));
    if (!entry) return nothing;
    bytes = Buffer.concat(await Array.fromAsync(download(entry.url)));
    const { files, history = [], command, starts, handling } = unpack<Stored>(bytes, 'their cache entry');
    return { timings: new Map(files), history, command, starts, handling };
  } catch (error) {
    cancellation.throwIfAborted();
    const message = `Going on without stored timings: ${messageOf(error)}`;
    const isDamaged = bytes !== undefined || error instanceof DamagedEntryError;
    if (isDamaged) log.info(message);
    else reportFailure(message, 'read');
    return isDamaged || error instanceof CacheRefusedError ? nothing : undefined;
  }
}

/** Returns whether they were stored. */
export async function saveTimings(suite: string, { timings, ...rest }: Learned): Promise<boolean> {
  const content: Stored = { format: TIMINGS_FORMAT, files: [...timings], ...rest };
  const key = newTimingsKey(suite);
  const file = path.join(job.temp, `pitcrew-timings-${randomUUID()}.json.gz`);
  try {
    writeFileSync(file, pack(content));
    return await openCacheService().upload(key, versionOf(suite), file);
  } catch (error) {
    cancellation.throwIfAborted();
    reportFailure(`The timings were not stored: ${messageOf(error)}`, 'write');
    return false;
  } finally {
    rmSync(file, { force: true });
  }
}
