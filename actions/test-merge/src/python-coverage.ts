import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import {
  type CombinedPythonCoverage,
  findWholeRun,
  nameCombinedCoverage,
  needsCombining,
  type RunStore,
  type ShardResult,
} from '@pitcrew/sharding';
import type { Merged } from './merged.ts';
import { describeMisses } from './thresholds.ts';

/**
 * Takes in what coverage.py has made of the data of all shards.
 * @param results of all shards
 */
export async function addPythonCoverage(store: RunStore, results: ShardResult[], merged: Merged): Promise<void> {
  const wholeRun = findWholeRun(results);
  const measuring = wholeRun ? [wholeRun] : results;
  if (!needsCombining(measuring)) return;
  const bytes = await store.downloadExtra(nameCombinedCoverage(measuring));
  // The last shard may have failed before it measured anything.
  if (!bytes && results.some(({ failure }) => failure)) return;
  if (!bytes) {
    merged.problems.push(
      "The last shard to finish did not upload coverage.py's combined data, so the coverage cannot be checked. " +
        'Re-run any shard.',
    );
    return;
  }
  const { checks, coverage, dataFiles, failure, isIgnored } = JSON.parse(
    gunzipSync(bytes).toString(),
  ) as CombinedPythonCoverage;
  if (failure) merged.problems.push(`coverage.py could not combine the data of the shards: ${failure}`);
  for (const record of coverage) merged.coverage.replace(record);
  merged.thresholds.push(...checks);
  merged[isIgnored ? 'warnings' : 'problems'].push(...describeMisses(checks));
  if (isIgnored) merged.handling = { kind: 'unsplit', reason: 'the command ignores a missed fail_under', runs: 0 };
  merged.pythonData = dataFiles.map((data) => Buffer.from(data, 'base64'));
}

/** Writes the combined data under the names that coverage.py looks for, and returns the files. */
export function writePythonData(folder: string, { pythonData }: Merged): string[] {
  return pythonData.map((data, at) => {
    const file = path.join(folder, at === 0 ? '.coverage' : `.coverage.${at + 1}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, data);
    return file;
  });
}
