import type { Plan } from '@pitcrew/sharding';
import { type Entry, FileOutcomes, relativeTo } from '@pitcrew/sharding/reports';
import { type Batch, type Selection, TESTS_FAILED } from '@pitcrew/sharding/runners';

// Tests of one file can build on each other without saying so. So a part of a file counts only if it passes.

export interface SecondRun {
  /** The cut files in which a test failed or was newly skipped. */
  toRunWhole: string[];
  /** Those, and the files that the failure kept from running, as with `pytest -x`. */
  selection: Selection;
  /** The entries of the first run that still count. */
  kept: Entry[];
  failure: string | undefined;
}

/** What has to run again after a batch, if anything. */
export function secondRunFor(plan: Plan, directory: string, selection: Selection, batch: Batch): SecondRun | undefined {
  const cut = new Set([...selection.only, ...selection.except].map(([file]) => file));
  if (cut.size === 0) return undefined;
  const byFile = Map.groupBy(batch.entries, ({ file = '' }) => relativeTo(directory, file));
  const outcomes = new FileOutcomes();
  for (const [file, entries] of byFile) for (const entry of entries) outcomes.add(file, entry);
  const done = new Map(outcomes.outcomes().map((outcome) => [outcome.file, outcome]));
  const skippedBefore = new Map(plan.skipped);

  const needsWholeFile = (file: string, entry: Entry): boolean => {
    if (entry.kind !== 'case' || entry.id === undefined) return false;
    return entry.status === 'failed' || (entry.status === 'skipped' && !skippedBefore.get(file)?.includes(entry.id));
  };
  const toRunWhole = [...cut].filter(
    (file) => !done.get(file)?.whole && byFile.get(file)?.some((entry) => needsWholeFile(file, entry)),
  );
  if (toRunWhole.length === 0) return undefined;

  const again = new Set([...toRunWhole, ...selection.files.filter((file) => !done.has(file))]);
  const kept = [...byFile].flatMap(([file, entries]) => (again.has(file) ? [] : entries));
  const isExplained =
    batch.exitCode === TESTS_FAILED && !kept.some((entry) => entry.kind === 'case' && entry.status === 'failed');
  const stillCut = (parts: Selection['only']): Selection['only'] =>
    parts.filter(([file]) => !toRunWhole.includes(file));
  return {
    toRunWhole,
    selection: { ...selection, files: [...again], only: stillCut(selection.only), except: stillCut(selection.except) },
    kept,
    failure: isExplained ? undefined : batch.failure,
  };
}
