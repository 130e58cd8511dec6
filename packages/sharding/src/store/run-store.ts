// Artifacts come first: they outlast a re-run, are not evicted, and every job can write them.
// The cache is asked only for what they lack or refuse.
import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { cancellation, log, mapConcurrently, messageOf, UserError } from '@pitcrew/toolkit';
import { hasArtifactService } from '@pitcrew/toolkit/artifacts';
import { whyNoDefaultCache } from '@pitcrew/toolkit/cache';
import type { Plan } from '../model/plan.ts';
import { ArtifactBackend } from './artifacts.ts';
import {
  findLastAttempt,
  findLatestResult,
  resultNames,
  type ShardAttempt,
  startMarkName,
  storeResult,
} from './attempts.ts';
import { type Backend, findFirst, NoRoomError, readBytes, runAttempt, toSafeName, waitForFile } from './backend.ts';
import { CacheBackend } from './cache-entries.ts';
import type { CacheKind } from './cache-kind.ts';
import { findStoredPlan, sharePlan } from './plans.ts';

export interface DownloadedResult extends ShardAttempt {
  file: string;
}

const PARALLEL_DOWNLOADS = 8;
const ONE_BYTE = Buffer.from('\n');

const extraName = (name: string, attempt: number): string => `extra-${toSafeName(name)}.attempt-${attempt}.bin`;
const indexesUpTo = (total: number): number[] => Array.from({ length: total }, (_, at) => at + 1);

/** What the jobs of one suite pass to one another in this workflow run. */
export class RunStore {
  /** After `findPlan`: where the plan's job looked for timings. */
  cacheOfPlan: CacheKind | undefined;
  readonly #suite: string;
  readonly #artifacts: ArtifactBackend | undefined;
  readonly #cache: CacheBackend | undefined;
  readonly #backends: Backend[];
  /** A result that this step uploaded, and that the listing may not have yet. */
  #unlisted: ShardAttempt | undefined;

  constructor(suite: string, retentionDays?: number) {
    this.#suite = suite;
    this.#artifacts = hasArtifactService() ? new ArtifactBackend(suite, retentionDays) : undefined;
    // A forged entry could pass the tests that guard a release.
    this.#cache = whyNoDefaultCache() ? undefined : new CacheBackend(suite);
    this.#backends = [this.#artifacts, this.#cache].filter((backend) => backend !== undefined);
  }

  /** Why the cache could not be asked. What was not found may then be there all the same. */
  get whyCacheIsUnreadable(): string | undefined {
    return this.#cache?.whyUnreadable;
  }

  async findPlan(): Promise<Plan | undefined> {
    const stored = await findStoredPlan(this.#backends);
    this.cacheOfPlan = stored?.cache;
    return stored?.plan;
  }

  /**
   * The one plan of this run. If there is none yet, `propose` makes one, which another job's may still beat.
   * @param isFirst skips the first look-up, for a job that expects no plan
   */
  async agreeOnPlan(propose: (canBeStored: boolean) => Promise<Plan>, isFirst = false): Promise<Plan> {
    // The quota may have become free since an earlier attempt left its plan in the cache.
    const asked = runAttempt() > 1 ? this.#backends : this.#backends.slice(0, isFirst ? 0 : 1);
    const existing = await findStoredPlan(asked);
    if (existing) return existing.plan;

    const reasons: string[] = [];
    let proposal: Plan | undefined;
    for (const backend of this.#backends) {
      proposal ??= await propose(true);
      try {
        return await sharePlan(backend, proposal);
      } catch (error) {
        if (!(error instanceof NoRoomError)) throw error;
        reasons.push(error.message);
      }
      if (backend === this.#artifacts && this.#cache) log.warning(`${reasons.join(' ')} Trying the cache instead.`);
      // Another job may have stored its plan just before the room ran out, or have gone to the cache already.
      const stored = await this.findPlan();
      if (stored) return stored;
    }
    log.warning(`${this.#explain(reasons)} The tests are split without stored timings, which every shard does alike.`);
    return propose(false);
  }

  /** A shard calls this before anything that can fail. In a re-run, its earlier result then no longer counts. */
  async markStart(index: number): Promise<void> {
    const attempt = runAttempt();
    if (attempt > 1) await this.#upload(startMarkName({ index, attempt }), ONE_BYTE);
  }

  /** False, after a warning, if nothing can take it. */
  async uploadResult(file: string, shard: ShardAttempt): Promise<boolean> {
    const content = await pipeline(createReadStream(file), createGzip(), buffer);
    const outcome = await this.#offer((backend) => storeResult(backend, shard, content));
    if ('reason' in outcome) {
      log.warning(`${outcome.reason} test-merge goes by whether this job passed.`);
      return false;
    }
    if (outcome.refusal) throw outcome.refusal;
    if (outcome.backend === this.#artifacts) this.#unlisted = shard;
    return true;
  }

  /** Whether the latest attempt of every shard has a result. It downloads none, and stops at the first that lacks. */
  async hasAllResults(total: number): Promise<boolean> {
    this.#artifacts?.refresh();
    await this.#waitForOwnResult();
    for (const index of indexesUpTo(total)) {
      if (!(await findLatestResult(this.#backends, { index, attempt: runAttempt() }))) return false;
    }
    return true;
  }

  /** Saves each shard's latest attempt in the folder. A shard whose latest attempt has no result is left out. */
  async downloadResults(total: number, folder: string): Promise<DownloadedResult[]> {
    await this.#waitForOwnResult();
    const downloads = await mapConcurrently(indexesUpTo(total), PARALLEL_DOWNLOADS, async (index) =>
      this.#downloadLatest(await findLastAttempt(this.#backends.slice(0, 1), index), folder),
    );
    return downloads.filter((download) => download !== undefined);
  }

  /** The shard's latest attempt before this one. */
  downloadEarlierResult(index: number, folder: string): Promise<DownloadedResult | undefined> {
    return this.#downloadLatest({ index, attempt: runAttempt() - 1 }, folder);
  }

  /** False if nothing can take it. Of two uploads of a name in one attempt, the first stays. */
  async uploadExtra(name: string, bytes: Buffer): Promise<boolean> {
    return this.#upload(extraName(name, runAttempt()), bytes);
  }

  /** That of the latest attempt which has one. */
  async downloadExtra(name: string): Promise<Buffer | undefined> {
    for (let attempt = runAttempt(); attempt >= 1; attempt--) {
      const found = await findFirst(this.#backends, [extraName(name, attempt)]);
      if (found) return readBytes(found);
    }
    return undefined;
  }

  /** Why nothing takes uploads, if that is so. Only an upload can show it, so this may leave a file of one byte. */
  async whyNothingIsStored(): Promise<string | undefined> {
    const name = `quota-check-${randomUUID().slice(0, 8)}`;
    const outcome = await new RunStore(this.#suite, 1).#offer((backend) => backend.upload(name, ONE_BYTE));
    return 'reason' in outcome ? outcome.reason : undefined;
  }

  async #upload(name: string, content: Buffer): Promise<boolean> {
    return 'backend' in (await this.#offer((backend) => backend.upload(name, content)));
  }

  /** Tries each back end in turn. A failure other than lack of room is thrown, unless a later one makes up for it. */
  async #offer(
    upload: (backend: Backend) => Promise<Error | undefined>,
  ): Promise<{ backend: Backend; refusal: Error | undefined } | { reason: string }> {
    const failures: UserError[] = [];
    for (const backend of this.#backends) {
      try {
        const refusal = await upload(backend);
        if (failures.length > 0) log.info(`${messageOf(failures[0])} The cache is used instead.`);
        return { backend, refusal };
      } catch (error) {
        cancellation.throwIfAborted();
        if (!(error instanceof UserError)) throw error;
        failures.push(error);
      }
    }
    const outage = failures.find((failure) => !(failure instanceof NoRoomError));
    if (outage) throw outage;
    return { reason: this.#explain(failures.map(messageOf)) };
  }

  #explain(reasons: string[]): string {
    const noService = this.#artifacts ? undefined : 'This runner has no artifact service.';
    return [noService, ...reasons, whyNoDefaultCache()].filter(Boolean).join(' ');
  }

  /** Two shards that end together must not each miss the other. Waiting here spares the request when nobody asks. */
  async #waitForOwnResult(): Promise<void> {
    if (this.#artifacts && this.#unlisted) await waitForFile(this.#artifacts, resultNames(this.#unlisted));
    this.#unlisted = undefined;
  }

  async #downloadLatest(last: ShardAttempt, folder: string): Promise<DownloadedResult | undefined> {
    const found = await findLatestResult(this.#backends, last);
    if (!found) return undefined;
    const { index, attempt, stored } = found;
    const file = path.join(folder, `shard-${index}.jsonl.gz`);
    await stored.download(file);
    return { index, attempt, file };
  }
}

export function openRunStore(suite: string, retentionDays?: number): RunStore {
  return new RunStore(suite, retentionDays);
}
