import type { Entry } from './entries.ts';

/** What became of one test file. */
export interface FileOutcome {
  file: string;
  /** Absent when the result came from the runner's cache. */
  seconds?: number;
  failed: boolean;
  /** How many tests the file has, if the runner says. */
  collected?: number;
  /** The id and the seconds of each test that ran, for a runner whose files can be split. */
  tests?: [string, number][];
  /** The ids of those that were skipped. */
  skipped?: string[];
  /** The plan cuts the file, and it ran whole all the same. This outcome then counts, and not the parts. */
  whole?: boolean;
}

interface Total extends Omit<FileOutcome, 'file'> {
  seconds: number;
  caseSeconds: number;
  cases: number;
  selected: number;
  cached: boolean;
}

/** Adds up entries by test file. */
export class FileOutcomes {
  readonly #totals = new Map<string, Total>();

  add(file: string, entry: Entry): void {
    let total = this.#totals.get(file);
    if (!total) {
      total = { seconds: 0, caseSeconds: 0, cases: 0, selected: 0, failed: false, cached: false };
      // A parsed name is a slice of the report's text, and would keep all of that in memory.
      this.#totals.set(structuredClone(file), total);
    }
    if (entry.kind === 'file') {
      total.seconds += entry.seconds;
      total.caseSeconds += entry.loadSeconds ?? 0;
      if (entry.whole) total.whole = true;
      total.selected += entry.selected ?? 0;
      total.collected ??= entry.collected;
      total.cached ||= entry.cached ?? false;
    } else {
      total.cases++;
      total.caseSeconds += entry.seconds;
      total.failed ||= entry.status === 'failed';
      if (entry.id === undefined) return;
      total.tests ??= [];
      total.tests.push([entry.id, entry.seconds]);
      if (entry.status !== 'skipped' || entry.excused) return;
      total.skipped ??= [];
      total.skipped.push(entry.id);
    }
  }

  /** The files that ran to their end. */
  outcomes(): FileOutcome[] {
    return [...this.#totals]
      .filter(([, { cases, selected }]) => cases >= selected)
      .map(([file, { seconds, caseSeconds, cached, failed, collected, tests, skipped, whole }]) => ({
        file,
        seconds: cached ? undefined : seconds || caseSeconds,
        failed,
        collected,
        tests,
        skipped,
        whole,
      }));
  }
}
