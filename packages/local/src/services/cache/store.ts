import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Blobs } from '../blobs.ts';
import { Refusal } from '../http/routes.ts';
import type { Grant } from '../jobs.ts';

const FORMAT = 1;
const MAX_KEYS = 10;
const MAX_KEY_LENGTH = 512;

export interface CacheEntry {
  id: number;
  repository: string;
  ref: string;
  key: string;
  version: string;
  size: number;
  createdAt: number;
  lastAccessedAt: number;
  blob: string;
}

export interface Reservation extends Pick<CacheEntry, 'id' | 'repository' | 'ref' | 'key' | 'version' | 'blob'> {
  job: Grant;
}

/** The cache's entries and its rules, whichever protocol is spoken. Entries outlive the process. */
export class CacheStore {
  /** When set, that kind of call is refused for this reason, as by a policy or a spent budget. */
  readonly deny: { read?: string; write?: string } = {};
  /** Beyond this a repository's least recently used entries are evicted. */
  quotaBytes = 10 * 1024 ** 3;
  /** How long a new entry stays hidden from look-ups, as it may on GitHub. */
  lookupLagMs = 0;
  /** False lets only restore keys match as prefixes. GitHub's docs say true, and some reports say otherwise. */
  keyMatchesAsPrefix = true;

  readonly #directory: string;
  readonly #blobs: Blobs;
  readonly #entries = new Map<number, CacheEntry>();
  readonly #reservations = new Set<Reservation>();
  #lastId = 0;

  constructor(directory: string, blobs: Blobs) {
    this.#directory = directory;
    this.#blobs = blobs;
    mkdirSync(directory, { recursive: true });
    for (const name of readdirSync(directory).filter((file) => file.endsWith('.json'))) {
      const { entry } = JSON.parse(readFileSync(path.join(directory, name), 'utf8')) as { entry: CacheEntry };
      this.#entries.set(entry.id, entry);
      this.#lastId = Math.max(this.#lastId, entry.id);
    }
  }

  /** Oldest first. */
  entries(): CacheEntry[] {
    return [...this.#entries.values()].sort((a, b) => a.createdAt - b.createdAt || a.id - b.id);
  }

  get(id: number): CacheEntry | undefined {
    return this.#entries.get(id);
  }

  /** The file that holds an entry's archive. */
  file(entry: CacheEntry): string {
    return this.#blobs.file(entry.blob);
  }

  /** Adds an entry directly. Without a `blob` that holds content it can be listed but not downloaded. */
  add(fields: Pick<CacheEntry, 'repository' | 'ref' | 'key' | 'version' | 'size'> & Partial<CacheEntry>): CacheEntry {
    const now = Date.now();
    const entry = { createdAt: now, lastAccessedAt: now, blob: 'none', ...fields, id: fields.id ?? ++this.#lastId };
    this.#entries.set(entry.id, entry);
    this.#persist(entry);
    return entry;
  }

  delete({ id, blob }: CacheEntry): void {
    this.#entries.delete(id);
    rmSync(this.#record(id), { force: true });
    this.#blobs.remove(blob);
  }

  /** Each key as it is, then as a prefix with the newest winning; all of that on one ref before the next. */
  lookup(job: Grant, keys: string[], version: string): CacheEntry | undefined {
    this.#permit(job, 'read');
    // BuildKit repeats the primary key among the restore keys.
    if (new Set(keys).size > MAX_KEYS) throw new Refusal(400, `at most ${MAX_KEYS} keys are allowed`);
    keys.forEach(checkKey);
    const candidates = this.entries()
      .filter((entry) => entry.repository === job.github.repository && entry.version === version)
      .filter((entry) => this.lookupLagMs === 0 || entry.createdAt + this.lookupLagMs <= Date.now())
      .reverse();
    for (const ref of job.cacheScopes) {
      const onRef = candidates.filter((entry) => entry.ref === ref);
      for (const [index, key] of keys.map((text) => text.toLowerCase()).entries()) {
        const mayBePrefix = index > 0 || this.keyMatchesAsPrefix;
        const found =
          onRef.find((entry) => entry.key.toLowerCase() === key) ??
          onRef.find((entry) => mayBePrefix && entry.key.toLowerCase().startsWith(key));
        if (!found) continue;
        found.lastAccessedAt = Date.now();
        this.#persist(found);
        return found;
      }
    }
    return undefined;
  }

  reserve(job: Grant, key: string, version: string): Reservation {
    this.#permit(job, 'write');
    checkKey(key);
    if (!version) throw new Refusal(400, 'version is required');
    const { repository, ref } = job.github;
    const taken = [...this.#entries.values(), ...this.#reservations].some(
      (other) =>
        other.repository === repository &&
        other.ref === ref &&
        other.version === version &&
        other.key.toLowerCase() === key.toLowerCase(),
    );
    if (taken) throw new Refusal(409, 'cache entry with the same key, version, and scope already exists');
    const reservation = { id: ++this.#lastId, repository, ref, key, version, blob: this.#blobs.create(), job };
    this.#reservations.add(reservation);
    return reservation;
  }

  reservation(job: Grant, matches: (reservation: Reservation) => boolean): Reservation {
    const found = [...this.#reservations].find((reservation) => reservation.job === job && matches(reservation));
    if (!found) throw new Refusal(404, 'cache entry not found');
    return found;
  }

  commit(reservation: Reservation, size: number): CacheEntry {
    const { id, repository, ref, key, version, blob } = reservation;
    const uploaded = this.#blobs.size(blob);
    if (uploaded !== size) throw new Refusal(400, `${uploaded ?? 0} bytes were uploaded, not ${size}`);
    this.#blobs.seal(blob);
    this.#reservations.delete(reservation);
    const entry = this.add({ id, repository, ref, key, version, blob, size });
    this.#evict(repository);
    return entry;
  }

  /** Frees the keys that a job reserved and never finished. */
  release(job: Grant): void {
    for (const reservation of this.#reservations) {
      if (reservation.job !== job) continue;
      this.#reservations.delete(reservation);
      this.#blobs.remove(reservation.blob);
    }
  }

  #permit({ cacheMode = 'write' }: Grant, access: 'read' | 'write'): void {
    const allowed = ['write', access === 'read' ? 'read' : 'write-only'].includes(cacheMode);
    const reason = allowed ? this.deny[access] : `the cache mode is ${cacheMode}`;
    if (reason) throw new Refusal(403, `cache ${access} denied: ${reason}`);
  }

  #evict(repository: string): void {
    const entries = this.entries().filter((entry) => entry.repository === repository);
    let total = entries.reduce((sum, { size }) => sum + size, 0);
    for (const entry of entries.sort((a, b) => a.lastAccessedAt - b.lastAccessedAt)) {
      if (total <= this.quotaBytes) return;
      total -= entry.size;
      this.delete(entry);
    }
  }

  #record(id: number): string {
    return path.join(this.#directory, `${id}.json`);
  }

  #persist(entry: CacheEntry): void {
    const partial = `${this.#record(entry.id)}.new`;
    writeFileSync(partial, JSON.stringify({ format: FORMAT, entry }));
    renameSync(partial, this.#record(entry.id));
  }
}

function checkKey(key: string): void {
  if (!key || key.length > MAX_KEY_LENGTH || key.includes(',')) {
    throw new Refusal(400, `a key has 1 to ${MAX_KEY_LENGTH} characters and no comma`);
  }
}
