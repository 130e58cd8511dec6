import path from 'node:path';
import { Sandbox } from '@pitcrew/local/testing';
import { plural, UserError } from '@pitcrew/toolkit';
import { type Options, parseOptions } from './options.ts';
import { describeCounts, describeVerdict, findDifferences, type Outcome } from './outcome.ts';
import { runPlain } from './plain.ts';
import { breakProject, type Project, setUp } from './project.ts';
import { runSharded, wasSplit } from './sharded.ts';
import { sumCounts } from './summaries.ts';

export { help } from './options.ts';

/** A state of the checkout, and what the plain command made of it. */
interface State {
  title: string;
  project: Project;
  plain: Outcome;
  stoppedEarly?: boolean;
}

function print(title: string, outcome: Outcome, { verbose }: Options): void {
  if (verbose) console.log(outcome.log);
  const facts = [describeVerdict(outcome), describeCounts(outcome)];
  if (outcome.coverage.length > 0) facts.push(`coverage of ${plural(outcome.coverage.length, 'line')}`);
  console.log(`${title}: ${facts.join(', ')}, ${outcome.seconds.toFixed(1)} s`);
}

async function breakState(box: Sandbox, intact: State, command: string, options: Options): Promise<State> {
  if (!intact.plain.passed) throw new UserError('The plain command is red before --break, so that would show nothing.');
  const project = await breakProject(box, intact.project, command);
  const plain = await runPlain(box, project);
  print('Plain, broken', plain, options);
  if (plain.passed) throw new UserError('The plain command is still green after --break.');
  const stoppedEarly = sumCounts(plain.counts) < sumCounts(intact.plain.counts);
  if (stoppedEarly) console.log('  It stopped early, so its counts are not compared.');
  return { title: 'Sharded, broken', project, plain, stoppedEarly };
}

async function compareRun(
  box: Sandbox,
  state: State,
  run: number,
  options: Options,
): Promise<{ isSame: boolean; isSplit: boolean }> {
  const sharded = await runSharded(box, state.project, options, run);
  print(`${state.title}, run ${run}`, sharded, options);
  const files = sharded.shares.map((share) => share.files).join(', ');
  const tests = sharded.shares.map((share) => share.tests).join(', ');
  const differences = findDifferences(state.plain, sharded, state.stoppedEarly);
  const lines = [`Files by shard: ${files}. Tests in their logs: ${tests}.`, ...sharded.warnings, ...differences];
  for (const line of lines) console.log(`  ${line}`);
  return { isSame: differences.length === 0, isSplit: wasSplit(sharded, sumCounts(state.plain.counts)) };
}

function describeSplit(withoutTimings: boolean, withTimings: boolean): string {
  if (withoutTimings === withTimings) return withTimings ? 'Split' : 'Not split';
  return `Split only in run ${withTimings ? 2 : 1}`;
}

export async function compare(args: string[]): Promise<boolean> {
  const options = parseOptions(args);
  const { folder, inputs, breakCommand } = options;
  console.log(`${path.basename(folder)}: ${inputs.command}`);

  await using box = await Sandbox.start();
  const project = { inputs, plain: options.plain, job: await setUp(box, folder, options.env, options.setup) };
  const intact = { title: 'Sharded', project, plain: await runPlain(box, project) };
  print('Plain', intact.plain, options);
  const broken = breakCommand === undefined ? undefined : await breakState(box, intact, breakCommand, options);
  if (options.plainOnly) return true;

  const first = await compareRun(box, intact, 1, options);
  const second = await compareRun(box, intact, 2, options);
  const runs = [first, second];
  if (broken) runs.push(await compareRun(box, broken, 3, options));
  const isSame = runs.every((run) => run.isSame);
  console.log(`${isSame ? 'Same' : 'Different'}. ${describeSplit(first.isSplit, second.isSplit)}.`);
  return isSame;
}
