import { input, type Inputs, optionalTokenInputs, UserError } from '@pitcrew/toolkit';
import { checkKey, checkPaths, MAX_LENGTH_WITH_DIGEST } from '@pitcrew/toolkit/cache';

/** These lines are hashed into an entry's version, so they are cleaned up exactly as actions/cache does it. */
function pathLines(text: string): string[] {
  const lines = text
    .split('\n')
    .map((line) => line.replace(/^!\s+/, '!').trim())
    .filter(Boolean);
  checkPaths(lines);
  return lines;
}

const targetInputs = {
  path: input.string().map(pathLines).required(),
  key: input.string().map(checkKey).required(),
  enableCrossOsArchive: input.boolean().default('false'),
  ...optionalTokenInputs,
};

export const restoreInputs = {
  ...targetInputs,
  'restore-keys': input.lines().map((keys) => keys.map(checkKey)),
  exact: input.boolean().default('false'),
  'fail-on-cache-miss': input.boolean().default('false'),
  'lookup-only': input.boolean().default('false'),
};

export const saveInputs = {
  ...targetInputs,
  update: input.boolean().default('false'),
  'upload-chunk-size': input.integer({ min: 1 }),
};

/** Which entry a step is about. */
export interface Target {
  paths: string[];
  key: string;
  crossOs: boolean;
  /** For the REST API, which only adds explanations and tidying. */
  token?: string;
}

export function targetOf({ path, key, enableCrossOsArchive, token }: Inputs<typeof targetInputs>): Target {
  return { paths: path, key, crossOs: enableCrossOsArchive, token };
}

export function checkUpdatable(key: string): void {
  if (key.length <= MAX_LENGTH_WITH_DIGEST) return;
  throw new UserError(`Input "key" has ${key.length} characters: "update" allows ${MAX_LENGTH_WITH_DIGEST}.`);
}
