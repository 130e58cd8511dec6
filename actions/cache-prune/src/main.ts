import { deleteEntry, type ListedEntry } from '@pitcrew/cache-steps';
import { formatBytes, type Inputs, job, log, orWarn } from '@pitcrew/toolkit';
import { ownStore } from '@pitcrew/toolkit/cache';
import { createGitHub, explainFailure, type GitHub, isDenied } from '@pitcrew/toolkit/github';
import { type inputs as schema, outputs } from './interface.ts';
import { type Deletion, isConsidered, planDeletions, sizeOf } from './plan.ts';
import { honourRateLimit, RateLimitError } from './rate-limit.ts';
import { describe, report } from './report.ts';
import { findClosedRefs, listWanted } from './survey.ts';

const PROGRESS_EVERY = 500;
const HOUR_MS = 3_600_000;

const entriesOf = (deletions: Deletion[]): ListedEntry[] => deletions.map(({ entry }) => entry);

const explained =
  (attempt: string, permission: string) =>
  (error: unknown): never => {
    throw explainFailure(error, attempt, permission);
  };

export async function main(inputs: Inputs<typeof schema>): Promise<void> {
  const { 'key-prefix': prefixes, 'max-size': maxBytes = Infinity, 'dry-run': dryRun } = inputs;
  const store = ownStore();
  const github = createGitHub(inputs.token);
  honourRateLimit(github, inputs['max-wait'] * 60_000);

  const listed = await listWanted(github, prefixes).catch(explained('list cache entries', 'actions: write'));
  const entries = listed.filter(({ key }) => isConsidered(key, prefixes));
  const closedRefs = inputs['closed-pull-requests']
    ? await findClosedRefs(github, entries).catch(explained('list pull requests', 'pull-requests: read'))
    : new Set<string>();
  const repository = await github.rest.repos
    .get(job.repository)
    .catch(explained('read the repository', 'contents: read'));
  const defaultRef = `refs/heads/${repository.data.default_branch}`;
  const protectedRef = inputs['protect-default-branch'] ? defaultRef : undefined;

  const keepLatest = inputs['keep-latest'];
  // To keep none is to ask for a purge.
  const inUseSince = keepLatest === 0 ? Infinity : Date.now() - inputs['keep-used-hours'] * HOUR_MS;
  const plan = planDeletions(entries, { closedRefs, keepLatest, maxBytes, inUseSince, defaultRef, protectedRef });
  const { done, vanished, error } = dryRun ? { done: plan, vanished: [] } : await carryOut(github, plan);

  const present = [...new Set(entries).difference(new Set(vanished))];
  const freed = sizeOf(entriesOf(done));
  outputs.set({ deleted: done.length, 'freed-bytes': freed, 'remaining-bytes': sizeOf(present) - freed });
  await report(present, done, dryRun);
  if (!dryRun && !error) await orWarn('What unfinished uploads have left was not removed', () => store?.tidy());

  const planned = sizeOf(entries) - sizeOf(entriesOf(plan));
  if (planned > maxBytes) {
    log.warning(
      `The newest entries on the default branch take ${formatBytes(planned)}, which is more than "max-size". ` +
        'Set "protect-default-branch: false" to delete those too.',
    );
  }
  if (error instanceof RateLimitError) {
    const left = describe(entriesOf(plan.slice(done.length + vanished.length)));
    log.warning(`Stopped with ${left} to go: ${error.message}. Run it again later, or raise "max-wait".`);
  } else if (isDenied(error) && runsForFork()) {
    log.warning("A fork's pull request gets a read-only token. Run this on pull_request_target or on a schedule.");
  } else if (error) {
    throw explainFailure(error, 'delete cache entries', 'actions: write');
  }
}

interface Progress {
  done: Deletion[];
  /** Deleted by someone else in the meantime. */
  vanished: ListedEntry[];
  error?: unknown;
}

/** One at a time, as GitHub asks for requests that change something. */
async function carryOut(github: GitHub, plan: Deletion[]): Promise<Progress> {
  const progress: Progress = { done: [], vanished: [] };
  try {
    for (const [index, deletion] of plan.entries()) {
      if (index > 0 && index % PROGRESS_EVERY === 0) log.info(`Deleted ${index} of ${plan.length}.`);
      if (await deleteEntry(github, deletion.entry)) progress.done.push(deletion);
      else progress.vanished.push(deletion.entry);
    }
    return progress;
  } catch (error) {
    return { ...progress, error };
  }
}

function runsForFork(): boolean {
  const { pull_request: pull } = job.event<{ pull_request: { head?: { repo?: { full_name?: string } } } }>();
  return job.eventName === 'pull_request' && pull?.head?.repo?.full_name !== process.env.GITHUB_REPOSITORY;
}
