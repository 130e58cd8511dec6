import { randomUUID } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { defineState, log, UserError } from '@pitcrew/toolkit';

interface Created {
  file: string;
  /** The outermost folder that was made for it. */
  folder?: string;
  /** Where the replaced file is kept until the post step puts it back. */
  displaced?: string;
}

const created = defineState<Created>('secret_file');

export function createFile(file: string, contents: Buffer, overwrite: boolean): void {
  const existing = lstatSync(file, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new UserError(`${file} is a folder. Give the path of a file.`);
  if (existing && !overwrite) {
    throw new UserError(`${file} exists. Set "overwrite: true" to replace it until the job ends.`);
  }
  const folder = mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  const displaced = existing && `${file}.before-${randomUUID().slice(0, 8)}`;
  if (displaced) renameSync(file, displaced);
  created.save({ file, folder, displaced });
  // `wx` follows no link, and makes sure that the mode is ours.
  writeFileSync(file, contents, { mode: 0o600, flag: 'wx' });
}

export function removeFile(): void {
  const { file, folder, displaced } = created.load() ?? {};
  if (!file) return;
  rmSync(file, { force: true });
  log.info(`Deleted ${file}.`);
  if (displaced) renameSync(displaced, file);
  // The folders that were made for it are removed only if they are empty.
  for (
    let made = path.dirname(file);
    folder && path.toNamespacedPath(made).startsWith(path.toNamespacedPath(folder));
    made = path.dirname(made)
  ) {
    if (existsSync(made) && readdirSync(made).length === 0) rmdirSync(made);
  }
}
