import path from 'node:path';
import { decodeBinary, EMPTY_ADVICE, forgetMasked, hide, resolvePath } from '@pitcrew/secrets';
import { defineState, exportVariable, type Inputs, job, log, UserError } from '@pitcrew/toolkit';
import { createFile, removeFile } from './file.ts';
import { type inputs, outputs } from './interface.ts';

const replaced = defineState<[name: string, value: string]>('replaced');

export function main(settings: Inputs<typeof inputs>): void {
  const { encoding } = settings;
  const label = `variable ${settings.env}`;
  const value = process.env[settings.env] ?? '';
  if (!value.trim()) throw new UserError(`The ${label} is empty. ${EMPTY_ADVICE}`);
  const decoded = encoding === 'utf8' ? Buffer.from(value) : decodeBinary(value, encoding);
  const forms = [Buffer.from(value), ...(decoded && encoding !== 'utf8' ? [decoded] : [])];
  hide(
    forms.map((bytes) => ({ label, bytes })),
    settings,
  );

  if (!decoded)
    throw new UserError(
      `The ${label} is not valid ${encoding}. If it holds the contents as they are, leave out "encoding".`,
    );
  const ending = settings['final-newline'] && decoded.at(-1) !== 0x0a ? '\n' : '';
  const file = settings.path
    ? resolvePath(settings.path)
    : path.join(job.temp, `pitcrew-secret-${crypto.randomUUID()}`, 'secret');
  createFile(file, Buffer.concat([decoded, Buffer.from(ending)]), settings.overwrite);

  log.info(`Wrote ${file}. It is deleted when the job ends.`);
  if (file.startsWith(path.join(job.workspace, path.sep))) {
    log.notice(`${settings.path} is inside the workspace. Keep it out of artifacts, caches, images and commits.`);
  }
  outputs.set({ path: file });
  if (!settings.export) return;
  const earlier = process.env[settings.export];
  // Saved state can be printed, and the secret's own variable may be the one that gets the path.
  if (earlier && settings.export !== settings.env) replaced.save([settings.export, earlier]);
  exportVariable(settings.export, file);
}

export function post(): void {
  const variable = replaced.load();
  if (variable) exportVariable(...variable);
  removeFile();
  forgetMasked();
}
