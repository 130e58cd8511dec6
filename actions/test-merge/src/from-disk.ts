import { type Entry, findFiles, FileOutcomes, readCoverage, readReports } from '@pitcrew/sharding/reports';
import { log, plural, UserError } from '@pitcrew/toolkit';
import type { Merged } from './merged.ts';

/** The files of an input. A missing report fails the step. */
export function findRequired(input: string, patterns: string[], directory: string): string[] {
  if (patterns.length === 0) return [];
  const files = findFiles(patterns, directory);
  if (files.length === 0)
    throw new UserError(`Input "${input}" matches no file in ${directory}: ${patterns.join(', ')}`);
  return files;
}

/** The best that a report of an unknown tool has for a test's file. */
function fileOf(entry: Entry): string | undefined {
  if (entry.file) return entry.file;
  if (entry.suite && /[./\\]/.test(entry.suite)) return entry.suite;
  if (entry.kind === 'file') return undefined;
  return entry.suite === 'pytest' ? entry.classname : entry.suite;
}

export function mergeReports(files: string[], directory: string, retries: boolean | undefined, merged: Merged): void {
  const byFile = new FileOutcomes();
  const before = merged.tally.counts.tests;
  for (const entry of readReports(files, directory, retries)) {
    const file = fileOf(entry);
    if (file) byFile.add(file, entry);
    if (entry.kind === 'case') merged.add(entry);
  }
  merged.files = merged.files.concat(byFile.outcomes());
  log.info(`Read ${plural(files.length, 'report')}.`);
  if (merged.tally.counts.tests === before) merged.problems.push('The reports have no test in them.');
}

export function mergeCoverage(files: string[], directory: string, merged: Merged): void {
  for (const file of files) for (const record of readCoverage(file, directory)) merged.add(record);
}
