import { rm } from 'node:fs/promises';
import path from 'node:path';
import { type Entry, relativeTo } from '@pitcrew/test-reports';
import { job } from '@pitcrew/toolkit';
import { runCommand, splitToFit } from './command.ts';
import type { Request, Runner, RunnerName } from './runner.ts';
import { cypress } from './runners/cypress.ts';
import { go } from './runners/go.ts';
import { jest } from './runners/jest.ts';
import { mocha } from './runners/mocha.ts';
import { LIST_VARIABLE, other } from './runners/other.ts';
import { playwright } from './runners/playwright.ts';
import { pytest } from './runners/pytest.ts';
import { rspec } from './runners/rspec.ts';
import { vitest } from './runners/vitest.ts';

const RUNNERS: Record<RunnerName, Runner> = { jest, vitest, playwright, pytest, mocha, go, cypress, rspec, other };

export const canSplitFiles = (runner: RunnerName): boolean => runner === 'pytest';

/** Whether a run says which files it ran, with no report from the user. */
export const namesFiles = (runner: RunnerName): boolean => runner !== 'other';

/** What is sharded, given the files that the user's patterns match. For Go that is the packages. */
export function unitsOf(runner: RunnerName | undefined, files: string[]): string[] {
  if (runner !== 'go') return files;
  return [...new Set(files.filter((file) => file.endsWith('_test.go')).map((file) => path.posix.dirname(file)))].sort();
}

/** On Windows a process that the tests left may hold a file open, which is no reason to fail them. */
const discard = (folder: string): Promise<void> => rm(folder, { recursive: true }).catch(() => undefined);

/** Asks the runner for its test files. They are relative to the directory, and sorted. */
export async function listTests(name: RunnerName, directory: string, command?: string): Promise<string[]> {
  const runner = RUNNERS[name];
  const folder = job.makeTempDirectory('list');
  try {
    const files = await runner.list({ command: command ?? runner.defaultCommand, directory, folder });
    return [...new Set(files.map((file) => relativeTo(directory, file)))].sort();
  } finally {
    await discard(folder);
  }
}

/** One call of the command. */
export interface Batch {
  /** How the command failed, if it did. */
  failure: string | undefined;
  entries: Iterable<Entry>;
  /** Has a `coverage` folder if the runner was asked to collect that. It lasts until the next batch. */
  folder: string;
}

/** Runs the selection: in one call of the command, unless the files have to be arguments and are too many. */
export async function* runTests(
  name: RunnerName,
  directory: string,
  command: string,
  request: Request,
): AsyncGenerator<Batch> {
  const runner = RUNNERS[name];
  const isListed = name === 'other' && command.includes(LIST_VARIABLE);
  const lengthOf = (file: string): number => runner.argumentLength?.(file, directory) ?? 0;
  for (const files of runner.argumentLength && !isListed ? splitToFit(request.files, lengthOf) : [request.files]) {
    const context = { command, directory, folder: job.makeTempDirectory('tests') };
    try {
      const invocation = await runner.prepare(context, { ...request, files });
      const { ok, exitCode, signal } = await runCommand(context, invocation, 'inherit');
      const failure = signal ? `was ended by ${signal}` : `failed with exit code ${exitCode}`;
      yield { failure: ok ? undefined : failure, entries: await invocation.read(), folder: context.folder };
    } finally {
      await discard(context.folder);
    }
  }
}
