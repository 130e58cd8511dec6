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
}

interface Account extends Omit<FileOutcome, 'file'> {
  seconds: number;
  caseSeconds: number;
  cases: number;
  selected: number;
  cached: boolean;
}

/** Adds up entries by test file. */
export class Ledger {
  readonly #accounts = new Map<string, Account>();

  add(file: string, entry: Entry): void {
    let account = this.#accounts.get(file);
    if (!account) {
      account = { seconds: 0, caseSeconds: 0, cases: 0, selected: 0, failed: false, cached: false };
      // A parsed name is a slice of the report's text, and would keep all of that in memory.
      this.#accounts.set(structuredClone(file), account);
    }
    if (entry.kind === 'file') {
      account.seconds += entry.seconds;
      account.selected += entry.selected ?? 0;
      account.collected ??= entry.collected;
      account.cached ||= entry.cached ?? false;
    } else {
      account.cases++;
      account.caseSeconds += entry.seconds;
      account.failed ||= entry.status === 'failed';
      if (entry.id !== undefined) (account.tests ??= []).push([entry.id, entry.seconds]);
    }
  }

  /** The files that ran to their end. */
  outcomes(): FileOutcome[] {
    return [...this.#accounts]
      .filter(([, { cases, selected }]) => cases >= selected)
      .map(([file, { seconds, caseSeconds, cached, failed, collected, tests }]) => ({
        file,
        seconds: cached ? undefined : seconds || caseSeconds,
        failed,
        collected,
        tests,
      }));
  }
}
