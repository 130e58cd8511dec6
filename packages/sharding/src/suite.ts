import { realpathSync } from 'node:fs';
import path from 'node:path';
import { findFiles } from './reports/index.ts';
import { type RunnerName, toUnits } from './runners/index.ts';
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
  /** Undefined for `auto`. */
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
    runner: runner === 'auto' ? undefined : runner,
    command,
    committedTimings: timings
      ? readTimingsFile(path.resolve(directory, timings), directory)
      : new Map<string, Timing>(),
    splitFiles: inputs['split-files'],
  };
}

/** What the suite's patterns match. Patterns that match nothing are an error. */
export function matchPatterns({ patterns, directory: given }: Suite): string[] {
  const directory = resolveDirectory(given);
  const matched = findFiles(patterns, directory);
  const files = toUnits(matched);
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
  return files;
}
