import { cutFilesOf, type Plan } from '@pitcrew/sharding';
import { findOutcomes } from './judge.ts';
import { casesOf, type Round } from './round.ts';

/**
 * The cut files in which a test failed or was newly skipped.
 * Tests of one file can build on each other without saying so. So a part of a file counts only if it passes.
 */
export function findBrokenParts(plan: Plan, { starts, entries }: Round): string[] {
  const cut = cutFilesOf(plan);
  if (cut.size === 0) return [];
  const calls = new Set(starts.filter(({ runner }) => runner === 'pytest').map(({ call }) => call));
  const ranWhole = new Set(findOutcomes(entries).flatMap(({ file, whole }) => (whole ? file : [])));
  const skippedBefore = new Map(plan.skipped);
  const files = casesOf(entries).flatMap(({ file = '', id, status, call = '' }) => {
    if (id === undefined || !cut.has(file) || ranWhole.has(file) || !calls.has(call)) return [];
    return status === 'failed' || (status === 'skipped' && !skippedBefore.get(file)?.includes(id)) ? file : [];
  });
  return [...new Set(files)];
}
