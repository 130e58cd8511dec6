import { formatDuration, plural } from '@pitcrew/toolkit';
import type { Jobs, Trial } from './jobs.ts';
import { type Difference, findDifferences } from './snapshot.ts';

const SHOWN_DIFFERENCES = 15;
const SHOWN_LOG_LINES = 25;

export type Verdict = 'same' | 'different' | 'both fail';

/** Runs the action once for each name, then the plain command, and prints how they compare. */
export async function compareRuns(jobs: Jobs, names: string[], verbose: boolean): Promise<Verdict> {
  const trials = new Map<string, Trial>();
  for (const name of names) trials.set(name, printTrial(name, await jobs.runAction(), verbose));
  const plain = printTrial('plain', await jobs.runPlain(), verbose);

  if ([...trials.values()].some(({ passed }) => passed !== plain.passed)) {
    console.log(`  DIFFERENT: the plain command ${plain.passed ? 'passes' : 'fails'}, and the action does not`);
    return 'different';
  }
  if (!plain.passed) return 'both fail';

  let verdict: Verdict = 'same';
  let unstable: Set<string> | undefined;
  for (const [name, { snapshot }] of trials) {
    const found = findDifferences(snapshot, plain.snapshot);
    if (found.length === 0) continue;
    unstable ??= await findUnstable(jobs, plain);
    const real = found.filter(({ file }) => !unstable?.has(file));
    if (real.length === 0) continue;
    printDifferences(`DIFFERENT: ${name} against plain`, real);
    verdict = 'different';
  }
  return verdict;
}

/** The paths at which the plain command differs from itself, as a build that records its time does. */
async function findUnstable(jobs: Jobs, plain: Trial): Promise<Set<string>> {
  const again = await jobs.runPlain();
  const found = again.passed ? findDifferences(again.snapshot, plain.snapshot) : [];
  if (found.length > 0) printDifferences('Not counted: plain against plain', found);
  return new Set(found.map(({ file }) => file));
}

function printTrial(name: string, trial: Trial, verbose: boolean): Trial {
  const { passed, how, milliseconds, log, snapshot } = trial;
  const result = passed ? plural(snapshot.size, 'path') : 'FAILED';
  console.log(`  ${name.padEnd(6)} ${formatDuration(milliseconds).padStart(8)}  ${result}  ${how}`);
  const lines = log.trimEnd().split('\n');
  let shown = name === 'plain' ? [] : lines.filter((line) => line.includes(', because '));
  if (!passed) shown = lines.slice(-SHOWN_LOG_LINES);
  for (const line of verbose ? lines : shown) console.log(`    | ${line}`);
  return trial;
}

function printDifferences(title: string, differences: Difference[]): void {
  console.log(`  ${title}, at ${plural(differences.length, 'path')}`);
  for (const { file, ours, plain } of differences.slice(0, SHOWN_DIFFERENCES)) {
    console.log(`    ${file}: ${ours}, against ${plain}`);
  }
}
