import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { cancellation, log, networkTimeoutMs, UserError } from '@pitcrew/toolkit';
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
const read = async (chosen: Artifact): Promise<Plan> => unpack(await chosen.download(buffer), 'The plan of this run');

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
    await sleep(pause, undefined, { signal: cancellation });
  }
}

/**
 * The one plan of this run. If there is none yet, `propose` makes one, which another job's may still beat.
 * @param isFirst spares a job that expects no plan the look for one
 */
export async function agreeOnPlan(
  artifacts: Artifacts | undefined,
  propose: () => Promise<Plan>,
  isFirst = false,
): Promise<Plan> {
  if (!artifacts) {
    log.warning(
      'This runner has no artifact service, so the split ignores stored timings and test-merge cannot check it.',
    );
    return propose();
  }
  // A re-run could take the name again, so it always looks.
  const existing = isFirst && runAttempt() === 1 ? undefined : await findPlan(await artifacts.list());
  if (existing) return existing;

  const proposal = await propose();
  for (let slot = 1; slot <= SLOTS; slot++) {
    const isUploaded = await artifacts.upload(`plan-${slot}.json.gz`, pack(proposal));
    const chosen = await waitForPlan(artifacts);
    if (chosen) return isUploaded && chosen.isOwn ? proposal : read(chosen);
  }
  throw new UserError('The plan could not be shared with the other shards: the artifact service lists none.');
}
