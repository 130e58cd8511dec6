import {
  agreeOnPlan,
  type Artifacts,
  checkIsPlanOf,
  filesOf,
  findTests,
  type Plan,
  planSuite,
  type Suite,
} from '@pitcrew/sharding';
import { plural, UserError } from '@pitcrew/toolkit';

export interface Position {
  index: number;
  total: number | undefined;
}

function checkIndex(index: number, total: number): void {
  if (index > total) throw new UserError(`Input "index" is ${index}: expected 1 to ${total}, the number of shards.`);
}

/** A plan that was listed with another command could lack tests of this one, and nothing would ever miss them. */
async function checkNothingIsLeftOut(suite: Suite, plan: Plan): Promise<void> {
  const runner = suite.runner ?? plan.runner;
  if (plan.listedWith === undefined || !suite.command || suite.command === plan.listedWith) return;
  const { files } = await findTests({ ...suite, runner, directory: plan.directory });
  const unplanned = [...new Set(files).difference(new Set(filesOf(plan)))];
  if (unplanned.length === 0) return;
  throw new UserError(
    `The command has ${plural(unplanned.length, 'test file')} that the plan lacks, such as ${unplanned[0]}. ` +
      'Give test-plan the same "command".',
  );
}

/** The run's plan, which this shard makes if it is the first to need it. */
export async function followPlan(suite: Suite, { index, total }: Position, artifacts?: Artifacts): Promise<Plan> {
  if (total) checkIndex(index, total);
  const plan = await agreeOnPlan(artifacts, () => {
    if (total) return planSuite(suite, { shards: total, allowEmpty: true }, artifacts !== undefined);
    throw new UserError(`Input "total" is required, as no test-plan job has made a plan named "${suite.name}".`);
  });
  checkIsPlanOf(suite, plan);
  if (total && total !== plan.shards.length) {
    throw new UserError(
      `Input "total" is ${total}, but the plan "${suite.name}" of this run has ${plan.shards.length}.`,
    );
  }
  checkIndex(index, plan.shards.length);
  // One shard's word is enough to fail the run.
  if (index === 1) await checkNothingIsLeftOut(suite, plan);
  return plan;
}
