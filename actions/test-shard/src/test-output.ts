// Reads the reports and the coverage that tests have written since the last look.
import type { Start } from '@pitcrew/sharding';
import { type Entry, fileLocator, readCoverage, readReports, relativeTo } from '@pitcrew/sharding/reports';
import { takeFreshFiles } from './fresh-files.ts';
import type { Round } from './round.ts';
import type { Task } from './task.ts';

/** Gives each entry its start, and its file as that start has it or else as a relative path. */
export function* locate(entries: Iterable<Entry>, start: Start | undefined, directory: string): Generator<Entry> {
  // Hooks give exact paths. A report may have one from another root, or a class name.
  const isFromReport = start?.runner === 'other' || start?.runner === 'cypress';
  const findInReport = isFromReport ? fileLocator(start.found, directory) : undefined;
  const relatives = new Map<string, string>();
  for (const entry of entries) {
    const { file } = entry;
    if (file && !relatives.has(file)) relatives.set(file, relativeTo(directory, file));
    yield { ...entry, call: start?.call, file: findInReport?.(entry) ?? (file && relatives.get(file)) };
  }
}

/** `problem` ends the sentence "Shard 1 …". */
export function readUserReports(task: Task, start: Start | undefined): { entries: Entry[]; problem?: string } {
  const { reports, directory, retries } = task;
  const files = takeFreshFiles(reports);
  const entries = [...locate(readReports(files, directory, retries), start, directory)];
  if (files.length === 0) return { entries, problem: `wrote no report that matches ${reports.patterns.join(', ')}` };
  return {
    entries,
    problem: entries.some(({ kind }) => kind === 'case') ? undefined : 'wrote reports with no test in them',
  };
}

/** Adds the coverage in the usual or the named places, for the source files that no hook has delivered. */
export function addWrittenCoverage({ coverage, directory }: Task, round: Round): Round {
  const isOfHook = round.starts.some(({ runner }) => runner !== 'other');
  const delivered = new Set(isOfHook ? round.coverage.map(({ source }) => source) : []);
  const written = takeFreshFiles(coverage).flatMap((file) => readCoverage(file, directory));
  return { ...round, coverage: [...round.coverage, ...written.filter(({ source }) => !delivered.has(source))] };
}
