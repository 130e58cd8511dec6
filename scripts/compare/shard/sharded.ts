import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { ActionResult, Sandbox } from '@pitcrew/local/testing';
import { lcovLines } from './coverage.ts';
import type { Outcome } from './outcome.ts';
import type { Project } from './project.ts';
import { countTests, sumCounts } from './summaries.ts';

export interface Sharding {
  /** The checkout of Pitcrew whose bundles run. */
  pitcrew: string;
  total: number;
}

export interface ShardedOutcome extends Outcome {
  /** For each shard, how many files it says it ran, and how many tests its runners printed. */
  shares: { files: number; tests: number }[];
  warnings: string[];
}

function readMergedCoverage(folder?: string): string[] {
  const file = folder && path.join(folder, 'lcov.info');
  return file && existsSync(file) ? lcovLines(readFileSync(file, 'utf8'), (source) => source) : [];
}

/** Runs the shards and the merge of one workflow run. Its time is that of the slowest shard. */
export async function runSharded(
  box: Sandbox,
  { inputs, job }: Project,
  { pitcrew, total }: Sharding,
  run: number,
): Promise<ShardedOutcome> {
  const common = { repositoryFolder: pitcrew, github: { run_id: `900${run}` } };
  const shards: ActionResult[] = [];
  for (let index = 1; index <= total; index++) {
    shards.push(await box.runAction('actions/test-shard', { ...job, ...common, with: { ...inputs, index, total } }));
  }
  const result = shards.every(({ outcome }) => outcome === 'success') ? 'success' : 'failure';
  const needs = JSON.stringify({ shard: { result } });
  const merge = await box.runAction('actions/test-merge', { ...common, with: { needs } });

  const { passed = 0, failed = 0, skipped = 0, 'coverage-path': coverage } = merge.outputs;
  const jobs = [...shards, merge];
  const warnings = jobs.flatMap(({ annotations }) => annotations).filter(({ level }) => level !== 'error');
  return {
    passed: merge.outcome === 'success',
    counts: { passed: Number(passed), failed: Number(failed), skipped: Number(skipped) },
    coverage: readMergedCoverage(coverage),
    seconds: Math.max(...shards.map(({ durationMs }) => durationMs)) / 1000,
    log: jobs.map(({ log }) => log).join('\n'),
    shares: shards.map(({ outputs, log }) => ({
      files: (JSON.parse(outputs.files || '[]') as string[]).length,
      tests: sumCounts(countTests(log)),
    })),
    warnings: [...new Set(warnings.map(({ message }) => message))],
  };
}

/** More than one shard ran tests, and none ran all of them. */
export function wasSplit({ shares }: Pick<ShardedOutcome, 'shares'>, allTests: number): boolean {
  const busy = shares.filter(({ files }) => files > 0);
  return busy.length > 1 && shares.every(({ tests }) => tests < allTests);
}
