import path from 'node:path';
import { needlesOf, readSources, Scanner, type Secret, takeApart } from '@pitcrew/secrets';
import { cancellation, formatBytes, type Inputs, job, log, messageOf, plural, UserError } from '@pitcrew/toolkit';
import { findFiles, findUnmatched } from './files.ts';
import { findGitFolder, readObjects } from './git-packs.ts';
import { type inputs, outputs } from './interface.ts';
import { report } from './report.ts';

type Settings = Inputs<typeof inputs>;

export async function main(settings: Settings): Promise<void> {
  const { secrets, missed } = readSecrets(settings);
  const unmatched = await findUnmatched(settings.paths);
  const scanner = new Scanner(needlesOf(secrets));
  const files = await scanPaths(scanner, settings.paths);

  const { count, unscanned } = scanner;
  log.info(
    `Looked for ${plural(secrets.length, 'secret')} in ${plural(files, 'file')} (${formatBytes(scanner.bytes)}).`,
  );
  await report(scanner);
  outputs.set({ count, unscanned: unscanned.length });

  const errors = count > 0 ? [`Found secrets in ${plural(count, 'place')}. Do not upload or cache these files.`] : [];
  for (const pattern of unmatched) {
    const message = `Nothing matches "${pattern}" in "paths", so it was not scanned.`;
    if (settings['if-no-files-found'] === 'warn') log.warning(message);
    if (settings['if-no-files-found'] === 'error') {
      errors.push(`${message} If it may be absent, set "if-no-files-found: ignore".`);
    }
  }
  const gaps = [...missed];
  if (unscanned.length > 0) gaps.push(`Could not look into ${plural(unscanned.length, 'file')}. The log lists them.`);
  if (gaps.length > 0 && settings['fail-on-unscanned']) {
    errors.push(...gaps, 'Leave out what cannot be checked, or accept it with "fail-on-unscanned: false".');
  } else {
    for (const gap of gaps) log.warning(gap);
  }
  if (errors.length > 0) throw new UserError(errors.join('\n'));
}

/** Gives the number of files. */
async function scanPaths(scanner: Scanner, patterns: string[]): Promise<number> {
  const workspace = path.join(job.workspace, path.sep);
  const shown = (file: string): string => (file.startsWith(workspace) ? file.slice(workspace.length) : file);
  const gitFolders = new Set<string>();
  let files = 0;
  for await (const { file, isRegular } of findFiles(patterns)) {
    cancellation.throwIfAborted();
    const gitFolder = findGitFolder(file);
    if (gitFolder) gitFolders.add(gitFolder);
    else await scanner.scanFile(file, shown(file), isRegular);
    files++;
  }
  for (const folder of gitFolders) {
    await scanner.scanMembers(shown(folder), readObjects(folder)).catch((error: unknown) => {
      cancellation.throwIfAborted();
      scanner.unscanned.push({ place: [shown(folder)], reason: messageOf(error) });
    });
  }
  return files;
}

/** `missed` says which of the named secrets, or of their fields, cannot be looked for. */
function readSecrets(settings: Settings): { secrets: Secret[]; missed: string[] } {
  const { sources, warnings, errors } = readSources(settings);
  if (errors.length > 0) throw new UserError(errors.join('\n'));
  for (const warning of warnings) log.warning(warning);
  const tokens = {
    "job's token": settings.token,
    "job's runtime token": process.env.ACTIONS_RUNTIME_TOKEN,
    "job's ID token request token": process.env.ACTIONS_ID_TOKEN_REQUEST_TOKEN,
  };
  for (const [label, token] of Object.entries(tokens)) if (token) sources.push({ label, bytes: Buffer.from(token) });
  const secrets = sources.map((source) => takeApart(source, settings['ignore-fields']));
  return { secrets, missed: secrets.flatMap((secret) => secret.warnings) };
}
