import type { Entry } from '@pitcrew/test-reports';

export const RUNNER_NAMES = [
  'jest',
  'vitest',
  'playwright',
  'pytest',
  'mocha',
  'go',
  'cypress',
  'rspec',
  'other',
] as const;
export type RunnerName = (typeof RUNNER_NAMES)[number];

export interface Context {
  command: string;
  /** Where the command runs, with no symbolic link in it. */
  directory: string;
  /** An empty folder for this one call of the command. */
  folder: string;
}

/** What to run. Paths are relative to the directory. */
export interface Selection {
  files: string[];
  /** The seconds to expect of each file. */
  estimates: [string, number][];
  /** For some of the files, the only tests to run. */
  only: [string, string[]][];
  /** For some of the files, the tests to leave out. */
  except: [string, string[]][];
}

export interface Request extends Selection {
  /** `collect` has the runner write coverage into the folder. Both that and `merged` switch its thresholds off. */
  coverage?: 'collect' | 'merged';
}

export interface Invocation {
  /** In place of the user's. */
  command?: string;
  args: string[];
  env?: NodeJS.ProcessEnv;
  /** The file that takes the standard output. */
  redirect?: string;
  /** An exit code besides 0 that is no failure. */
  harmlessExit?: number;
  /** What ran, once the command has ended. */
  read(): Iterable<Entry> | Promise<Iterable<Entry>>;
}

export interface Runner {
  /** For listing when the user gives none. */
  defaultCommand: string;
  /** The test files, absolute or relative to the directory. */
  list(context: Context): Promise<string[]> | string[];
  /** For a runner that takes its files on the command line: how much of it one takes up. */
  argumentLength?(file: string, directory: string): number;
  prepare(context: Context, request: Request): Invocation | Promise<Invocation>;
}
