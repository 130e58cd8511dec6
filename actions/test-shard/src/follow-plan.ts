import {
  checkIsPlanOf,
  filesOf,
  MAX_SHARDS,
  findTests,
  type Plan,
  planSuite,
  type RunStore,
  type Suite,
} from '@pitcrew/sharding';
import { plural, UserError } from '@pitcrew/toolkit';

export interface Position {
  index: number;
  total: number | undefined;
  'matrix-total': string | undefined;
}

function checkIndex(index: number, total: number): void {
  if (index > total) throw new UserError(`Input "index" is ${index}: expected 1 to ${total}, the number of shards.`);
}

/** A plan that was listed with another command could lack tests of this one, and nothing would ever miss them. */
async function checkNothingIsLeftOut(suite: Suite, plan: Plan): Promise<void> {
  const runner = suite.runner ?? plan.runner;
  if (plan.listedWith === undefined || !suite.command || suite.command === plan.listedWith) return;
  const { files, unlisted = [] } = await findTests({ ...suite, runner, directory: plan.directory });
  // A command that cannot be split runs all its tests, whatever the plan has.
  const unplanned = [
    ...new Set(files).difference(new Set([...filesOf(plan), ...unlisted.filter((one) => one === '.')])),
  ];
  if (unplanned.length === 0) return;
  throw new UserError(
    `The command has ${plural(unplanned.length, 'test file')} that the plan lacks, such as ${unplanned[0]}. ` +
      'Give test-plan the same "command".',
  );
}

/** test-plan's matrix has the number of shards, also when the plan itself could not be stored. */
async function totalOfLostPlan({ name }: Suite, position: Position, store: RunStore): Promise<number> {
  const total = Number(position['matrix-total']);
  if (Number.isInteger(total) && total >= 1 && total <= MAX_SHARDS && (await store.whyNothingIsStored())) return total;
  throw new UserError(`Input "total" is required, as no test-plan job has made a plan named "${name}".`);
}

/** The run's plan, which this shard makes if it is the first to need it. */
export async function followPlan(
  suite: Suite,
  position: Position,
  store: RunStore,
): Promise<{ plan: Plan; isOwn: boolean }> {
  const { index, total } = position;
  if (total) checkIndex(index, total);
  let proposal: Plan | undefined;
  const plan = await store.agreeOnPlan(async (canBeStored) => {
    // test-plan may have had to leave its plan in the cache.
    const planned = total ? undefined : await store.findPlan();
    if (planned) return planned;
    const shards = total ?? (await totalOfLostPlan(suite, position, store));
    proposal = await planSuite(suite, { shards, allowEmpty: true }, canBeStored);
    return proposal;
  });
  checkIsPlanOf(suite, plan);
  if (total && total !== plan.shards.length) {
    throw new UserError(
      `Input "total" is ${total}, but the plan "${suite.name}" of this run has ${plan.shards.length}.`,
    );
  }
  checkIndex(index, plan.shards.length);
  // One failed shard fails the run, so the others need not check.
  if (index === 1) await checkNothingIsLeftOut(suite, plan);
  return { plan, isOwn: plan === proposal };
}
