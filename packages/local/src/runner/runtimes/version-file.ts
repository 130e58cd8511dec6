import { existsSync } from 'node:fs';
import path from 'node:path';
import { readTextFile } from '@pitcrew/toolkit';
import { WorkflowError } from '../errors.ts';

/** The text of the file that a setup action's `node-version-file` or `python-version-file` names. */
export function readVersionFile(workspace: string, name: string): string {
  const file = path.resolve(workspace, name);
  if (!existsSync(file)) throw new WorkflowError(`The version file ${name} does not exist.`);
  return readTextFile(file);
}
