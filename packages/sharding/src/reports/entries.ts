import { stripVTControlCharacters } from 'node:util';

/** `flaky` is a test that failed and then passed on a retry. */
export type Status = 'passed' | 'failed' | 'skipped' | 'flaky';

interface Origin {
  file?: string;
  suite?: string;
  /** The runner runs this beside any selection, as Playwright does its set-up projects. */
  support?: boolean;
  /** The `call` of the start that ran it. */
  call?: string;
}

export interface TestCase extends Origin {
  kind: 'case';
  name: string;
  classname?: string;
  /** Sets equal tests apart, such as one test in several browsers. */
  project?: string;
  /** Selects the test within its file, for a runner whose files can be split. */
  id?: string;
  status: Status;
  seconds: number;
  line?: number;
  message?: string;
  details?: string;
  /** The end of what a failed test printed. */
  output?: string;
  /** It is no test, but a hook, a file's loading or the end of a process. Other tests may not have run. */
  crashed?: boolean;
  /** It failed only because a subtest did. */
  failedBySubtest?: boolean;
  /** The time that went into running its file again after it had failed. */
  lostSeconds?: number;
  /** The key of the entry of the quarantine list that names it. */
  quarantine?: string;
  /** It failed in quarantine, and so counts as skipped. */
  excused?: boolean;
}

/** Says that a file was run, also one with no tests. */
export interface FileRun extends Origin {
  kind: 'file';
  /** With loading and hooks. Zero when only the cases' times are known. */
  seconds: number;
  /** For a runner that knows only this and the cases' times. */
  loadSeconds?: number;
  /** The plan cuts the file, and it ran whole all the same. */
  whole?: boolean;
  /** The result came from the runner's cache, or the runner left the file out, so its time says nothing. */
  cached?: boolean;
  /** Its process ended early, so tests may not have run. */
  crashed?: boolean;
  /** How many tests the file has, and how many of those this run had to run. */
  collected?: number;
  selected?: number;
}

export type Entry = TestCase | FileRun;

export const DETAILS_LENGTH = 16_000;

/** Text from a test, without colours and cut to a length that can be stored for every test. */
export function shorten(text: string | undefined, length = DETAILS_LENGTH): string | undefined {
  if (!text) return undefined;
  const plain = stripVTControlCharacters(text.slice(0, length)).trim();
  return (text.length > length ? `${plain}…` : plain) || undefined;
}
