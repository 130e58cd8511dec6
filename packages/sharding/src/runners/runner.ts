import type { Entry } from '../reports/index.ts';

export const RUNNER_NAMES = [
  'jest',
  'vitest',
  'playwright',
  'pytest',
  'mocha',
  'node',
  'go',
  'cypress',
  'rspec',
  'other',
] as const;
export type RunnerName = (typeof RUNNER_NAMES)[number];

/** The variable that names a file with the list of a shard's files. */
export const LIST_VARIABLE = 'PITCREW_FILES';
export const RECIPES = '"Make, Maven and other tools" in docs/sharding.md';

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
  /** The files of all shards. */
  planned: string[];
  /** Whether those are the runner's own listing, and not what the user's patterns match. */
  isListed: boolean;
  /** One shard also looks for tests that no shard has. */
  isFirst: boolean;
  /** Selects nothing and waives no rule, so the run is that of the plain command. */
  everything: boolean;
  /** Has the runner write coverage into the folder. */
  collectsCoverage: boolean;
}

export interface Invocation {
  args: string[];
  env?: NodeJS.ProcessEnv;
  /** Hooks that every Node process of the command loads. */
  preload?: string[];
  /** A folder to put first on PATH. */
  programs?: string;
  /** What ran, for a runner whose hook does not record it. */
  read?: () => Iterable<Entry> | Promise<Iterable<Entry>>;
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
