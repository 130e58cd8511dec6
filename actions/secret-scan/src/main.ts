import path from 'node:path';
import { readSources, type Secret, takeApart } from '@pitcrew/secrets';
import { cancellation, formatBytes, type Inputs, job, log, plural, UserError } from '@pitcrew/toolkit';
import { findFiles } from './files.ts';
import { type inputs, outputs } from './interface.ts';
import { needlesOf } from './needles.ts';
import { report } from './report.ts';
import { Scanner } from './scanner.ts';

type Settings = Inputs<typeof inputs>;

export async function main(settings: Settings): Promise<void> {
  const secrets = secretsOf(settings);
  const scanner = new Scanner(needlesOf(secrets));
  const workspace = path.join(job.workspace, path.sep);
  let files = 0;
  for await (const { file, isRegular } of findFiles(settings.paths)) {
    cancellation.throwIfAborted();
    await scanner.scanFile(file, file.startsWith(workspace) ? file.slice(workspace.length) : file, isRegular);
    files++;
  }

  const { count, unscanned } = scanner;
  if (files === 0) log.warning('No file matches "paths", so nothing was scanned.');
  log.info(
    `Looked for ${plural(secrets.length, 'secret')} in ${plural(files, 'file')} (${formatBytes(scanner.bytes)}).`,
  );
  await report(scanner);
  outputs.set({ count, unscanned: unscanned.length });
  if (count > 0) throw new UserError(`Found secrets in ${plural(count, 'place')}. Do not upload or cache these files.`);
  if (unscanned.length > 0 && settings['fail-on-unscanned']) {
    throw new UserError('Not every file could be looked into, and "fail-on-unscanned" is set.');
  }
}

function secretsOf(settings: Settings): Secret[] {
  const { sources, warnings, errors } = readSources(settings);
  if (errors.length > 0) throw new UserError(errors.join('\n'));
  const tokens = {
    "job's token": settings.token,
    "job's runtime token": process.env.ACTIONS_RUNTIME_TOKEN,
    "job's ID token request token": process.env.ACTIONS_ID_TOKEN_REQUEST_TOKEN,
  };
  for (const [label, token] of Object.entries(tokens)) if (token) sources.push({ label, bytes: Buffer.from(token) });
  const secrets = sources.map((source) => takeApart(source, settings['ignore-fields']));
  for (const warning of [...warnings, ...secrets.flatMap((secret) => secret.warnings)]) log.warning(warning);
  return secrets;
}
