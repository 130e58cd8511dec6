import { UserError } from '@pitcrew/toolkit';
import type { Plan } from '../model/plan.ts';
import { type Backend, findFirst, readBytes, waitForFile } from './backend.ts';
import { type CacheKind, currentCacheKind } from './cache-kind.ts';
import { pack, unpack } from './format.ts';

// Whoever first takes the name "plan-1" decides. If that job dies before it finishes the upload, the name stays taken,
// so the others move on to "plan-2" after a wait.

export interface StoredPlan {
  plan: Plan;
  /** Where its job looked for timings. Earlier plans do not say. */
  cache?: CacheKind;
}

const SLOTS = ['plan-1.json.gz', 'plan-2.json.gz', 'plan-3.json.gz'];
/** A later slot overrules an upload that was given up on. */
const BY_PRECEDENCE = SLOTS.toReversed();

function parse(bytes: Buffer): StoredPlan {
  const { cache, ...plan } = unpack<Plan & Pick<StoredPlan, 'cache'>>(bytes, 'The plan of this run');
  return { plan, cache };
}

export async function findStoredPlan(backends: Backend[]): Promise<StoredPlan | undefined> {
  const chosen = await findFirst(backends, BY_PRECEDENCE);
  return chosen && parse(await readBytes(chosen));
}

/** Offers a plan, and gives the one that counts: the proposal itself, unless another job's came first. */
export async function sharePlan(backend: Backend, proposal: Plan): Promise<Plan> {
  const stored = { cache: currentCacheKind(), ...proposal };
  const content = pack(stored);
  let refusal: Error | undefined;
  for (const slot of SLOTS) {
    refusal = await backend.upload(slot, content);
    const chosen = await waitForFile(backend, BY_PRECEDENCE);
    if (!chosen) continue;
    const bytes = chosen.isOwn ? content : await readBytes(chosen);
    return bytes.equals(content) ? proposal : parse(bytes).plan;
  }
  const reason = refusal?.message ?? 'The service lists none.';
  throw new UserError(`The plan could not be shared with the other shards. ${reason}`);
}
