import { realpathSync } from 'node:fs';
import path from 'node:path';
import { findFiles } from './reports/index.ts';
import {
  defaultCommandOf,
  listTests,
  type RunnerName,
  runnerOfCommand,
  runnerOfFiles,
  runnerOfProject,
  targetOf,
  targetsOf,
  unitsOf,
} from './runners/index.ts';
import { type Inputs, job, log, UserError } from '@pitcrew/toolkit';
import type { suiteInputs } from './inputs.ts';
import { readTimingsFile } from './model/timings-file.ts';
import type { Timing, Timings } from './model/timings.ts';

/** A test suite, as far as the inputs describe it. */
export interface Suite {
  name: string;
  /** Relative to the workspace, if it was given. */
  directory: string | undefined;
  patterns: string[];
  /** Given, or named by the command. */
  runner: RunnerName | undefined;
  command: string | undefined;
  committedTimings: Timings;
  splitFiles: boolean;
}

/** The real path of a folder of the workspace. Test runners report real paths. */
export const resolveDirectory = (given?: string): string => realpathSync(job.workingDirectory(given));

export function describeSuite(inputs: Inputs<typeof suiteInputs>): Suite {
  const { name, command, runner, timings, 'working-directory': given } = inputs;
  const directory = resolveDirectory(given);
  return {
    name,
    directory: given && path.posix.join(given.replaceAll('\\', '/'), '.').replace(/(?<=.)\/$/, ''),
    patterns: inputs.files,
    runner: runner === 'auto' ? (command ? runnerOfCommand(command, directory) : undefined) : runner,
    command,
    committedTimings: timings
      ? readTimingsFile(path.resolve(directory, timings), directory)
      : new Map<string, Timing>(),
    splitFiles: inputs['split-files'],
  };
}

interface Tests {
  files: string[];
  runner: RunnerName | undefined;
  /** Those of `files` that are folders, and stand for tests that the runner gave no usable list of. */
  unlisted?: string[];
}

/** What cannot be listed runs as it is, so that the command's own exit code decides. */
async function askRunner(suite: Suite, directory: string): Promise<Tests> {
  const runner = suite.runner ?? (suite.command ? undefined : runnerOfProject(directory)) ?? 'other';
  const targets = await targetsOf(suite.command ?? defaultCommandOf(runner), directory, runner, false);
  const files: string[] = [];
  const unlisted: string[] = [];
  for (const target of targets) {
    const listed = target.unsplittable ? [] : await listTests(target.runner, directory, target.command);
    if (listed.length > 0 && listed.every((file) => targetOf(targets, file) === target)) files.push(...listed);
    else unlisted.push(target.folder);
  }
  // Without a command, the user's own steps would be given a folder for a test file.
  if (!suite.command && unlisted.length > 0) throw new UserError(`Asked for its tests, ${runner} named none.`);
  return { files: [...files, ...unlisted].sort(), runner, unlisted: unlisted.length > 0 ? unlisted : undefined };
}

/** The suite's files, from its patterns or else from its runner. Patterns that match nothing are an error. */
export async function findTests(suite: Suite): Promise<Tests> {
  const directory = resolveDirectory(suite.directory);
  const { patterns } = suite;
  if (patterns.length === 0) return askRunner(suite, directory);

  const matched = findFiles(patterns, directory);
  const runner = suite.runner ?? runnerOfFiles(matched);
  const files = unitsOf(runner, matched);
  if (files.length === 0)
    throw new UserError(`Input "files" matches no test in ${directory}. Give one pattern per line.`);
  const broken = files.find((file) => /[\r\n]/.test(file));
  if (broken) throw new UserError(`The test file ${JSON.stringify(broken)} has a line break in its name. Rename it.`);
  const known = new Set(matched);
  const including = patterns.filter((pattern) => !pattern.startsWith('!'));
  for (const pattern of including.length > 1 ? including : []) {
    if (known.has(pattern) || findFiles([pattern], directory).length > 0) continue;
    log.warning(`"${pattern}" in the input "files" matches nothing.`);
  }
  return { files, runner };
}
