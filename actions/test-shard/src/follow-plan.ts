import { checkIsPlanOf, MAX_SHARDS, type Plan, planSuite, type RunStore, type Suite } from '@pitcrew/sharding';
import { UserError } from '@pitcrew/toolkit';

export interface Position {
  index: number;
  total: number | undefined;
  'matrix-total': string | undefined;
}

function checkIndex(index: number, total: number): void {
  if (index > total) throw new UserError(`Input "index" is ${index}: expected 1 to ${total}, the number of shards.`);
}

/** test-plan's matrix has the number of shards, also when the plan itself could not be stored. */
async function totalOfLostPlan({ name }: Suite, position: Position, store: RunStore): Promise<number> {
  const total = Number(position['matrix-total']);
  if (Number.isInteger(total) && total >= 1 && total <= MAX_SHARDS && (await store.whyNothingIsStored())) return total;
  throw new UserError(`Input "total" is required, as no test-plan job has made a plan named "${name}".`);
}

/** The run's plan, which this shard makes if it is the first to need it. */
export async function followPlan(suite: Suite, position: Position, store: RunStore): Promise<Plan> {
  const { index, total } = position;
  if (total) checkIndex(index, total);
  const plan = await store.agreeOnPlan(async (canBeStored) => {
    // test-plan may have had to leave its plan in the cache.
    const planned = total ? undefined : await store.findPlan();
    if (planned) return planned;
    const shards = total ?? (await totalOfLostPlan(suite, position, store));
    return planSuite(suite, { shards, allowEmpty: true }, canBeStored);
  });
  checkIsPlanOf(suite, plan);
  if (total && total !== plan.shards.length) {
    throw new UserError(
      `Input "total" is ${total}, but the plan "${suite.name}" of this run has ${plan.shards.length}.`,
    );
  }
  checkIndex(index, plan.shards.length);
  return plan;
}
