import { realpathSync, rmSync } from 'node:fs';
import path from 'node:path';
import { Git, overNetwork } from '@pitcrew/git';
import { job, log, UserError } from '@pitcrew/toolkit';
import type { Change } from './change.ts';

const STATUS_BY_LETTER: Record<string, Change['status']> = { A: 'added', D: 'deleted', U: 'unmerged' };

/** Git at the root of the checkout that holds `directory`, if there is one. */
export async function findCheckout(directory: string, token: string | undefined): Promise<Git | undefined> {
  // In a container job another user owns the checkout, whose root may be any folder of the workspace.
  const isInWorkspace = directory.startsWith(job.workspace + path.sep);
  const git = new Git({ cwd: directory, settings: isInWorkspace ? [['safe.directory', '*']] : [] });
  // A self-hosted runner's own folder may lie in some other repository.
  const env = { GIT_CEILING_DIRECTORIES: path.dirname(job.workspace) };
  const root = await git.text(['rev-parse', '--show-toplevel'], { env }).catch(() => undefined);
  if (!root) return undefined;
  // Credentials stored by the checkout come first: they may allow more than the job's token, such as another repository.
  const stored = await git.run(['config', '--name-only', '--get-regexp', '^http\\..*extraheader$'], { check: false });
  return new Git({ cwd: realpathSync.native(root), token: stored.ok ? undefined : token });
}

/** Works in the checkout or, without one, in a temporary clone that holds no file's content. */
export async function withRepository<Result>(
  checkout: Git | undefined,
  token: string | undefined,
  work: (git: Git) => Promise<Result>,
): Promise<Result> {
  if (checkout) return work(checkout);
  log.info('There is no checkout, so the commits are fetched into a temporary folder.');
  const git = new Git({ cwd: job.makeTempDirectory('changes'), token });
  const { owner, repo } = job.repository;
  const sha = process.env.GITHUB_SHA ?? '';
  try {
    await git.run(['init', '--quiet', '--bare']);
    await git.run(['remote', 'add', 'origin', `${job.serverUrl}/${owner}/${repo}`]);
    await overNetwork(() =>
      git.run(['fetch', '--quiet', '--no-tags', '--depth=1', '--filter=blob:none', 'origin', sha]),
    );
    await git.run(['update-ref', '--no-deref', 'HEAD', sha]);
    return await work(git);
  } finally {
    rmSync(git.cwd, { recursive: true, force: true });
  }
}

/** The changes between two commits, or between one commit and the work tree. */
export async function diff(git: Git, ...commits: string[]): Promise<Change[]> {
  const options = ['--name-status', '-z', '--no-renames', '--ignore-submodules=dirty'];
  const records = await git.records(['diff', ...options, ...commits, '--']);
  return Array.from({ length: records.length / 2 }, (_, index) => ({
    status: STATUS_BY_LETTER[records[2 * index] ?? ''] ?? 'modified',
    path: records[2 * index + 1] ?? '',
  }));
}

export async function allFiles(git: Git, commit: string, status: Change['status']): Promise<Change[]> {
  return (await git.records(['ls-tree', '-r', '-z', '--name-only', commit])).map((path) => ({ path, status }));
}

/** Read from the commit itself, since a shallow checkout hides them otherwise. Empty if the commit is missing. */
export async function parentsOf(git: Git, commit: string): Promise<string[]> {
  if (!(await git.commit(commit))) return [];
  const [header = ''] = (await git.text(['cat-file', 'commit', commit])).split('\n\n', 1);
  return header.match(/(?<=^parent )\w+/gm) ?? [];
}

/** A mistake in the workflow. Any other failure to compare selects everything instead of failing the step. */
export class InputError extends UserError {}
