import { readFileSync } from 'node:fs';
import path from 'node:path';
import { job, log, networkTimeoutMs, sleep, UserError } from '@pitcrew/toolkit';
import { ArtifactQuotaError } from '@pitcrew/toolkit/artifacts';
import type { Plan } from '../model/plan.ts';
import { type Artifact, type Artifacts, runAttempt } from './artifacts.ts';
import { pack, unpack } from './format.ts';

// The plan is an artifact of the run, not a cache entry: artifacts outlast a re-run, and forks can write them.
// Whoever first takes the name "plan-1" decides. If that job dies before it finishes the upload, the name stays taken,
// so the others move on to "plan-2" after a wait.

const SLOTS = 3;
const [FIRST_POLL_MS, LONGEST_POLL_MS] = [50, 1000];

function slotOf({ name }: Artifact): number {
  return Number(/^plan-(\d+)\.json\.gz$/.exec(name)?.[1] ?? 0);
}

/** A later slot overrules an upload that was given up on. Should the service let two jobs take one, the older counts. */
function byPrecedence(a: Artifact, b: Artifact): number {
  return slotOf(b) - slotOf(a) || a.order[0] - b.order[0] || a.order[1] - b.order[1];
}

const choose = (listed: Artifact[]): Artifact | undefined => listed.filter(slotOf).sort(byPrecedence)[0];

function read(chosen: Artifact): Promise<Plan> {
  return job.withTempDirectory('artifact', async (folder) => {
    const file = path.join(folder, 'plan');
    await chosen.download(file);
    return unpack(readFileSync(file), 'The plan of this run');
  });
}

/** The plan of this run, if it has one. */
export async function findPlan(listed: Artifact[]): Promise<Plan | undefined> {
  const chosen = choose(listed);
  return chosen && read(chosen);
}

async function waitForPlan(artifacts: Artifacts): Promise<Artifact | undefined> {
  const deadline = Date.now() + 2 * networkTimeoutMs();
  for (let pause = FIRST_POLL_MS; ; pause = Math.min(2 * pause, LONGEST_POLL_MS)) {
    const chosen = choose(await artifacts.list());
    if (chosen || Date.now() >= deadline) return chosen;
    await sleep(pause);
  }
}

/**
 * The one plan of this run. If there is none yet, `propose` makes one, which another job's may still beat.
 * @param isFirst skips the first look-up, for a job that expects no plan
 */
export async function agreeOnPlan(
  artifacts: Artifacts | undefined,
  propose: (canBeStored: boolean) => Promise<Plan>,
  isFirst = false,
): Promise<Plan> {
  if (!artifacts) {
    log.warning(
      'This runner has no artifact service, so the split ignores stored timings and test-merge cannot check it.',
    );
    return propose(false);
  }
  // A re-run could take the name again, so it always looks.
  const existing = isFirst && runAttempt() === 1 ? undefined : await findPlan(await artifacts.list());
  if (existing) return existing;

  try {
    return await share(artifacts, await propose(true));
  } catch (error) {
    if (!(error instanceof ArtifactQuotaError)) throw error;
    // Another job may have uploaded its plan just before the quota ran out.
    const stored = await findPlan(await artifacts.list());
    if (stored) return stored;
    log.warning(
      `${error.message} Until then, the tests are split without stored timings, which every shard does alike.`,
    );
    return propose(false);
  }
}

async function share(artifacts: Artifacts, proposal: Plan): Promise<Plan> {
  let refusal: Error | undefined;
  for (let slot = 1; slot <= SLOTS; slot++) {
    refusal = await artifacts.upload(`plan-${slot}.json.gz`, pack(proposal));
    const chosen = await waitForPlan(artifacts);
    if (chosen) return chosen.isOwn ? proposal : read(chosen);
  }
  const reason = refusal?.message ?? 'The artifact service lists none.';
  throw new UserError(`The plan could not be shared with the other shards. ${reason}`);
}
