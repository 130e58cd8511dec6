import { filesOf, type Plan, some } from '@pitcrew/sharding';
import { findFiles } from '@pitcrew/sharding/reports';
import { unitsOf } from '@pitcrew/sharding/runners';
import { plural } from '@pitcrew/toolkit';

/** The files that the plan's patterns match here, and that were not there when it was made. */
export function findLateFiles(plan: Plan, directory: string): string[] {
  const planned = new Set(filesOf(plan));
  return unitsOf(plan.runner, findFiles(plan.patterns, directory)).filter((file) => !planned.has(file));
}

/** Ends the sentence "Shard 1 …". */
export function lateFailure(files: string[]): string | undefined {
  if (files.length === 0) return undefined;
  return (
    `has ${plural(files.length, 'test file')} that the plan lacks: ${some(files)}. ` +
    'Generate tests before the plan is made, or exclude them in "files"'
  );
}
