import { cpSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { capture, removeTree } from '@pitcrew/toolkit';

/** The last commits of the current branch, oldest first. With `files`, only those that changed a file of such a name. */
export async function lastCommits(repository: string, count: number, files: string[] = []): Promise<string[]> {
  const paths = files.map((name) => `:(glob)**/${name}`);
  const args = ['rev-list', '--first-parent', '--reverse', `--max-count=${count}`, 'HEAD', '--', ...paths];
  return (await capture('git', args, { cwd: repository })).split('\n').filter(Boolean);
}

/** Fills `target` as actions/checkout would. */
export async function checkOut(repository: string, commit: string, target: string): Promise<void> {
  removeTree(target);
  mkdirSync(target);
  const git = (...args: string[]): Promise<string> => capture('git', args, { cwd: target });
  await git('init', '--quiet');
  await git('fetch', '--quiet', '--no-tags', '--depth=1', pathToFileURL(repository).href, commit);
  await git('checkout', '--quiet', '--detach', commit);
}

/** Copies a folder as it is now, without what an earlier install left in it. */
export function copyWithout(folder: string, names: string[], target: string): void {
  const filter = (file: string): boolean => !names.includes(path.basename(file));
  cpSync(folder, target, { recursive: true, verbatimSymlinks: true, filter });
}
