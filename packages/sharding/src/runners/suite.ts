import { rm } from 'node:fs/promises';
import path from 'node:path';
import { type Entry, relativeTo } from '../reports/index.ts';
import { job } from '@pitcrew/toolkit';
import { runCommand, splitToFit } from './command.ts';
import { type HookOutput, readHooks } from './hook.ts';
import { LIST_VARIABLE, type Request, type Runner, type RunnerName } from './runner.ts';
import { cypress } from './adapters/cypress.ts';
import { go } from './adapters/go.ts';
import { jest } from './adapters/jest.ts';
import { mocha } from './adapters/mocha.ts';
import { node } from './adapters/node.ts';
import { other } from './adapters/other.ts';
import { playwright } from './adapters/playwright.ts';
import { pytest } from './adapters/pytest.ts';
import { rspec } from './adapters/rspec.ts';
import { vitest } from './adapters/vitest.ts';

const RUNNERS: Record<RunnerName, Runner> = {
  jest,
  vitest,
  playwright,
  pytest,
  mocha,
  node,
  go,
  cypress,
  rspec,
  other,
};

/** pytest's exit code. Only its hook reports one. */
export const TESTS_FAILED = 1;

export const canSplitFiles = (runner: RunnerName): boolean => runner === 'pytest';

export const defaultCommandOf = (runner: RunnerName): string => RUNNERS[runner].defaultCommand;

/** Whether the runner itself lists its files. */
export const canBeAsked = (runner: RunnerName): boolean => runner !== 'other' && runner !== 'cypress';

/** Whether a run says which files it ran, with no report from the user. */
export const namesFiles = (runner: RunnerName): boolean => runner !== 'other';

/** Whether a hook says when the runner stops at a failure. Another may report the tests that it left out as skipped. */
export const reportsStopping = (runner: RunnerName): boolean => !['other', 'cypress', 'rspec'].includes(runner);

/** What is sharded, given the files that the user's patterns match. For Go that is the packages. */
export function unitsOf(runner: RunnerName | undefined, files: string[]): string[] {
  if (runner !== 'go') return files;
  return [...new Set(files.filter((file) => file.endsWith('_test.go')).map((file) => path.posix.dirname(file)))].sort();
}

/** On Windows a process that the tests left may hold a file open, which is no reason to fail them. */
const discard = (folder: string): Promise<void> => rm(folder, { recursive: true }).catch(() => undefined);

/** Asks the runner for its test files. They are relative to the directory, and sorted. */
export async function listTests(name: RunnerName, directory: string, command: string): Promise<string[]> {
  const runner = RUNNERS[name];
  const folder = job.makeTempDirectory('list');
  try {
    const files = await runner.list({ command, directory, folder });
    return [...new Set(files.map((file) => relativeTo(directory, file)))].sort();
  } finally {
    await discard(folder);
  }
}

/** One call of the command. */
export interface Batch extends Omit<HookOutput, 'entries'> {
  /** How the command failed, if it did. */
  failure: string | undefined;
  /** The runner did not end as it does when tests fail. */
  crashed: boolean;
  entries: Iterable<Entry>;
  /** Has a `coverage` folder if the runner was asked to collect that. It lasts until the next batch. */
  folder: string;
}

function batchesOf(runner: Runner, command: string, directory: string, { files, everything }: Request): string[][] {
  if (everything) return [[]];
  if (!runner.argumentLength || (runner === other && command.includes(LIST_VARIABLE))) return [files];
  return splitToFit(files, (file) => runner.argumentLength?.(file, directory) ?? 0);
}

/** Runs the selection: in one call of the command, unless the files have to be arguments and are too many. */
export async function* runTests(
  name: RunnerName,
  directory: string,
  command: string,
  request: Request,
): AsyncGenerator<Batch> {
  const runner = RUNNERS[name];
  for (const [at, files] of batchesOf(runner, command, directory, request).entries()) {
    const context = { command, directory, folder: job.makeTempDirectory('tests') };
    try {
      const part = { ...request, files, isFirst: request.isFirst && at === 0 };
      const invocation = await runner.prepare(context, part);
      const { ok, exitCode, signal } = await runCommand(context, invocation, part);
      const failure = signal ? `was ended by ${signal}` : `failed with exit code ${exitCode}`;
      const recorded = readHooks(context);
      yield {
        ...recorded,
        failure: ok ? undefined : failure,
        crashed: !ok && (Boolean(signal) || (recorded.exitCode ?? TESTS_FAILED) !== TESTS_FAILED),
        mayHaveStopped: recorded.mayHaveStopped || /\s--fail-fast\b/.test(command),
        entries: (await invocation.read?.()) ?? recorded.entries,
        found: recorded.found?.map((file) => relativeTo(directory, file)),
        folder: context.folder,
      };
    } finally {
      await discard(context.folder);
    }
  }
}
