import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { ActionResult, Sandbox } from '@pitcrew/local/testing';
import { lcovLines } from './coverage.ts';
import type { Outcome } from './outcome.ts';
import { identifyMerged, readJUnit } from './own-reports.ts';
import type { Project } from './project.ts';

const REPOSITORY = path.resolve(import.meta.dirname, '../../..');
// What the actions count as a test, and the runners' own reports do not.
const NO_TEST = 'Error outside of a test: failed';

export interface ShardedOutcome extends Outcome {
  /** The path taken: each shard's share, and what the jobs warned of. */
  notes: string[];
}

/** Runs the shards and the merge of one workflow run. Its time is that of the slowest shard. */
export async function runSharded(box: Sandbox, project: Project, total: number, run: number): Promise<ShardedOutcome> {
  const { inputs, runner, job } = project;
  const common = { repositoryFolder: REPOSITORY, github: { run_id: `900${run}` } };
  const shards: ActionResult[] = [];
  for (let index = 1; index <= total; index++) {
    shards.push(await box.runAction('actions/test-shard', { ...job, ...common, with: { ...inputs, index, total } }));
  }
  const result = shards.every(({ outcome }) => outcome === 'success') ? 'success' : 'failure';
  const needs = JSON.stringify({ shard: { result } });
  const merge = await box.runAction('actions/test-merge', { ...common, with: { needs } });

  const { 'report-path': report, 'coverage-path': coverage } = merge.outputs;
  const tests = report ? readJUnit(report, (test) => identifyMerged(runner, test)) : [];
  const lcov = coverage ? readFileSync(path.join(coverage, 'lcov.info'), 'utf8') : '';
  const shares = shards.map(({ outputs }) => (JSON.parse(outputs.files ?? '[]') as string[]).length);
  const jobs = [...shards, merge];
  const warnings = jobs.flatMap(({ annotations }) => annotations).filter(({ level }) => level !== 'error');
  return {
    passed: merge.outcome === 'success',
    tests: tests.filter((line) => !line.endsWith(NO_TEST)),
    coverage: lcovLines(lcov, (source) => source),
    seconds: Math.max(...shards.map(({ durationMs }) => durationMs)) / 1000,
    log: jobs.map(({ log }) => log).join('\n'),
    notes: [`Files by shard: ${shares.join(', ')}`, ...new Set(warnings.map(({ message }) => message))],
  };
}
