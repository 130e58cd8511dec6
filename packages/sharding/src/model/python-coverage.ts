// test-merge has neither the sources nor Python. So the last shard to finish lets coverage.py combine the data of all.
import type { CoverageRecord, PythonCoverage, ThresholdCheck } from '../reports/index.ts';
import { type ShardResult, shortDigest } from './plan.ts';

/** What that shard uploads, as gzipped JSON. */
export interface CombinedPythonCoverage {
  format: 1;
  checks: ThresholdCheck[];
  coverage: CoverageRecord[];
  /** Data files of coverage.py, in Base64. Data of other directories or settings stays apart. */
  dataFiles: string[];
  /** A check is missed, and the command has passed unsplit all the same. */
  isIgnored?: boolean;
  /** Why coverage.py could not be run. */
  failure?: string;
}

/** `coverage run` itself applies no `fail_under`. The configured one holds if the user has asked for coverage. */
export const isMeasurement = ({ tool }: PythonCoverage): boolean => tool === 'coverage run';

/** Whether a `fail_under` is switched off, to be applied to the data of all shards. */
export function leavesFailUnder(records: PythonCoverage[]): boolean {
  return records.some(({ check }) => check?.isDeferred && check.failUnder > 0);
}

export function needsCombining(results: ShardResult[]): boolean {
  const records = results.flatMap(({ pythonCoverage = [] }) => pythonCoverage);
  return records.some(({ isWanted, check }) => isWanted || check?.isDeferred);
}

/** It has the attempts in it, so that a re-run is never judged by older data. */
export function nameCombinedCoverage(results: ShardResult[]): string {
  return `python-coverage-${shortDigest(results.map(({ index, attempt }) => [index, attempt]))}`;
}
