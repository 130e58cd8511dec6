import { readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { errorCode, Input, input, type Inputs, isForkOrDependabotRun, job, log } from '@pitcrew/toolkit';
import { looksRandom } from './judge.ts';

export interface Source {
  /** Such as `variable TOKEN`. */
  label: string;
  bytes: Buffer;
}

export interface Sources {
  sources: Source[];
  warnings: string[];
  errors: string[];
}

export const EMPTY_ADVICE =
  'Set it under "env:". Pull requests from forks and from Dependabot get no repository secrets.';
const MAX_SECRET_BYTES = 1024 * 1024;

function parseNames(text: string): string[] {
  const names = text.split(/[\s,]+/).filter(Boolean);
  const isName = (name: string): boolean =>
    name in process.env || (/^[a-z_][\w.-]*$/i.test(name) && !looksRandom(name));
  if (names.every(isName)) return [...new Set(names)];
  throw new Error('expected names, such as API_TOKEN, and not values');
}

/** Never shown in an error, as the usual mistake is to pass the secret itself. */
export const variableNames = new Input<string[], string[]>(parseNames, [], { hidden: true });

/** The inputs that name secrets. */
export const sourceInputs = {
  env: variableNames,
  files: input.lines(),
  'event-inputs': variableNames,
  'allow-empty': input.boolean().default('false'),
};

/** Relative to the workspace, or with `~` to the home folder. */
export function resolvePath(file: string): string {
  return path.resolve(job.workspace, file.replace(/^~(?=$|[\\/])/, homedir));
}

/** Reads all that it can, so that one missing file does not leave the other secrets unmasked. */
export function readSources(names: Inputs<typeof sourceInputs>): Sources {
  const read: Sources = { sources: [], warnings: [], errors: [] };
  const add = (label: string, bytes: Buffer): void => {
    if (bytes.toString('latin1').trim()) read.sources.push({ label, bytes });
    else read.warnings.push(`The ${label} is empty.`);
  };

  // A misspelt name gives no value, and the secret that was meant would be missed.
  for (const name of names.env) {
    const value = process.env[name];
    if (value?.trim()) add(`variable ${name}`, Buffer.from(value));
    else if (isForkOrDependabotRun()) log.info(`The variable ${name} is empty, as this run gets no secrets.`);
    else if (value === undefined) read.errors.push(`The variable ${name} is not set. Set it under "env:".`);
    else if (!names['allow-empty']) {
      read.errors.push(`The variable ${name} is empty. Check the secret's name, or set "allow-empty: true".`);
    }
  }
  for (const file of names.files) {
    const resolved = resolvePath(file);
    try {
      const stats = statSync(resolved);
      if (stats.isFile() && stats.size <= MAX_SECRET_BYTES) add(`file ${file}`, readFileSync(resolved));
      else read.errors.push(`${file} is not a file of at most 1 MiB.`);
    } catch (error) {
      const problem = errorCode(error) === 'ENOENT' ? 'does not exist' : `cannot be read (${errorCode(error)})`;
      read.errors.push(`The file ${file} ${problem}.`);
    }
  }
  type Values = Record<string, unknown>;
  const event = names['event-inputs'].length > 0 ? job.event<{ inputs: Values; client_payload: Values }>() : {};
  // The same workflow may also run on a push, which has no inputs.
  for (const name of job.eventName.endsWith('_dispatch') ? names['event-inputs'] : []) {
    const given = Object.entries(event.inputs ?? event.client_payload ?? {});
    const value = given.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1] ?? '';
    add(`input ${name}`, Buffer.from(typeof value === 'string' ? value : JSON.stringify(value)));
  }
  return read;
}
