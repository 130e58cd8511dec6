// The commits and changed files that an event is made of.
import type { PullRequest } from '@pitcrew/local/payloads';
import { askGit, git } from './git.ts';
import type { Repository } from './repository.ts';

export interface Person {
  name: string;
  email: string;
}

export interface Commit {
  sha: string;
  tree: string;
  parents: number;
  date: string;
  author: Person;
  committer: Person;
  message: string;
}

// GitHub's API lists no more.
const MAX_COMMITS = 250;
const FIELDS = ['%H', '%T', '%P', '%cI', '%an', '%ae', '%cn', '%ce', '%B'];
const STATUSES: Record<string, string | undefined> = { A: 'added', D: 'removed', R: 'renamed', T: 'changed' };

/** The commits after `base`, oldest first. If that is unknown, the last commit alone. */
export async function commitsSince(repository: Repository, base: string): Promise<Commit[]> {
  const { folder, sha } = repository;
  const range = (await repository.find(base))
    ? [`--max-count=${MAX_COMMITS}`, `${base}..${sha}`]
    : ['--max-count=1', sha];
  const format = ['--no-show-signature', '--encoding=UTF-8', '-z', `--format=${FIELDS.join('%n')}`];
  const log = (folder && (await askGit(folder, ['log', '--reverse', ...format, ...range, '--']))) ?? '';
  return log.split('\0').filter(Boolean).map(parseCommit);
}

function parseCommit(record: string): Commit {
  const lines = record.split('\n');
  const next = (): string => lines.shift() ?? '';
  return {
    sha: next(),
    tree: next(),
    parents: next().split(' ').filter(Boolean).length,
    date: next(),
    author: { name: next(), email: next() },
    committer: { name: next(), email: next() },
    message: lines.join('\n').trimEnd(),
  };
}

/** The files that differ from a commit, or from where the history left it. All files, if it is unknown. */
export async function filesSince(
  repository: Repository,
  commit: string,
  fromMergeBase: boolean,
): Promise<PullRequest['files']> {
  const { folder, sha } = repository;
  if (!folder || !(await repository.find(sha))) return [];
  const base = await repository.find(commit);
  if (!base) {
    const names = (await git(folder, ['ls-tree', '-r', '--name-only', '-z', sha])).split('\0').filter(Boolean);
    return names.map((filename) => ({ filename, status: 'added' }));
  }
  // A shallow clone may have no merge base.
  const start = (fromMergeBase && (await askGit(folder, ['merge-base', base, sha]))) || base;
  const diff = (renames: string): Promise<string> =>
    git(folder, ['diff-tree', '-r', '--name-status', '-z', renames, start, sha]);
  // Finding renames reads the files, which a partial clone may not be able to fetch.
  const fields = (await diff('--find-renames').catch(() => diff('--no-renames'))).split('\0').filter(Boolean);
  const files: PullRequest['files'] = [];
  while (fields.length > 0) {
    const status = STATUSES[fields.shift()?.charAt(0) ?? ''] ?? 'modified';
    const previous = status === 'renamed' && { previous_filename: fields.shift() };
    files.push({ status, ...previous, filename: fields.shift() ?? '' });
  }
  return files;
}
