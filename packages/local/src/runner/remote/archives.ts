import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { messageOf } from '@pitcrew/toolkit';
import { capture, findRemoteRef, git, isCommitId, plainGit, UnknownRefError } from './git.ts';

const FETCH_TIMEOUT_MS = 300_000;

/**
 * The folder that holds a ref's archive, which is what GitHub gives a job: `export-ignore` applies, and there is no
 * `.git`. Each commit is fetched once. Where a branch or tag points is asked every time, and remembered for when the
 * server cannot be reached.
 */
export async function fetchArchive(
  url: string,
  ref: string,
  store: string,
  note: (text: string) => void,
): Promise<string> {
  const digest = createHash('sha256').update(url).digest('hex').slice(0, 8);
  const home = path.resolve(store, `${path.basename(url)}-${digest}`);
  mkdirSync(home, { recursive: true });
  const remembered = path.join(home, `ref-${encodeURIComponent(ref)}`);

  let sha = ref.toLowerCase();
  try {
    if (!isCommitId(ref)) ({ sha } = await findRemoteRef(home, url, ref));
  } catch (error) {
    if (error instanceof UnknownRefError || !existsSync(remembered)) throw error;
    sha = readFileSync(remembered, 'utf8');
    note(`Using the kept copy of ${path.basename(url)}@${ref}: ${messageOf(error).split('\n', 1).join('')}`);
  }
  const folder = path.join(home, sha);
  if (!existsSync(folder)) await unpack(url, sha, folder);
  if (!isCommitId(ref)) writeFileSync(remembered, sha);
  return folder;
}

/** Whether `fetchArchive` made the folder. All its files are committed, whatever its .gitignore says. */
export function isArchive(folder: string): boolean {
  return isCommitId(path.basename(folder)) && /-[0-9a-f]{8}$/.test(path.dirname(folder));
}

async function unpack(url: string, sha: string, folder: string): Promise<void> {
  const scratch = mkdtempSync(`${folder}.`);
  try {
    const files = path.join(scratch, 'files');
    mkdirSync(files);
    await git(scratch, ['init', '--quiet', '--bare']);
    const inScratch = { env: { GIT_DIR: scratch }, timeout: FETCH_TIMEOUT_MS };
    await git(scratch, ['fetch', '--quiet', '--depth=1', '--no-tags', '--', url, sha], inScratch);
    await plainGit(scratch, ['archive', '--output=archive.tar', sha], inScratch);
    await capture('tar', ['-xf', '../archive.tar'], { cwd: files });
    // GitHub reads a reusable workflow from git, so `export-ignore` does not hide it.
    const workflows = ['--work-tree', files, 'checkout', sha, '--', '.github/workflows'];
    await plainGit(files, workflows, inScratch).catch(() => undefined);
    if (!existsSync(folder)) renameSync(files, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
