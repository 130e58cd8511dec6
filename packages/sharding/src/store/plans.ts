import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { cancellation, log, networkTimeoutMs, UserError } from '@pitcrew/toolkit';
import type { Plan } from '../model/plan.ts';
import type { Artifact, Artifacts } from './artifacts.ts';
import { pack, unpack } from './format.ts';

// The plan is an artifact of the run, not a cache entry: artifacts outlast a re-run, and forks can write them.
// Whoever first takes the name "plan-1" decides. If that job dies before it finishes the upload, the name stays taken,
// so the others move on to "plan-2" after a wait.

const SLOTS = 3;
const POLL_MS = 500;

function slotOf({ name }: Artifact): number {
  return Number(/^plan-(\d+)\.json\.gz$/.exec(name)?.[1] ?? 0);
}

/** A later slot overrules an upload that was given up on. Should the service let two jobs take one, the older counts. */
function byPrecedence(a: Artifact, b: Artifact): number {
  return slotOf(b) - slotOf(a) || a.order[0] - b.order[0] || a.order[1] - b.order[1] || a.order[2] - b.order[2];
}

/** The plan of this run, if it has one. */
export async function findPlan(artifacts: Artifacts): Promise<Plan | undefined> {
  const [chosen] = (await artifacts.list()).filter(slotOf).sort(byPrecedence);
  return chosen && unpack<Plan>(readFileSync(await chosen.download()), 'The plan of this run');
}

/** The one plan of this run. If there is none yet, `propose` makes one, which another job's may still beat. */
export async function agreeOnPlan(artifacts: Artifacts | undefined, propose: () => Promise<Plan>): Promise<Plan> {
  if (!artifacts) {
    log.warning(
      'This runner has no artifact service, so the split ignores stored timings and test-merge cannot check it.',
    );
    return propose();
  }
  const existing = await findPlan(artifacts);
  if (existing) return existing;

  const proposal = pack(await propose());
  // Listing the tests takes a while, in which another job may have been faster.
  let plan = await findPlan(artifacts);
  for (let slot = 1; !plan && slot <= SLOTS; slot++) {
    await artifacts.upload(`plan-${slot}.json.gz`, proposal);
    const deadline = Date.now() + 2 * networkTimeoutMs();
    while (!(plan = await findPlan(artifacts)) && Date.now() < deadline) {
      await sleep(POLL_MS, undefined, { signal: cancellation });
    }
  }
  if (!plan)
    throw new UserError('The plan could not be shared with the other shards: the artifact service lists none.');
  return plan;
}
