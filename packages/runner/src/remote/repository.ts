import { copyFileSync, existsSync, mkdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { WorkflowError } from '../errors.ts';
import { askGit, git } from './git.ts';

export const NO_COMMIT = '0'.repeat(40);
const SUBJECT = 'Uncommitted changes';

interface Options {
  checkout?: string;
  origin?: string;
  ref?: string;
  sha?: string;
  /** Where to make the private copy. Without it the repository is only read, and cannot be checked out. */
  copy?: string;
}

/** The repository that a run is about, as the server would have it. */
export class Repository {
  /** A git repository, if there is one. */
  readonly folder: string | undefined;
  /** The branch that is checked out in it. */
  readonly branch: string;
  readonly ref: string;
  readonly sha: string;

  private constructor(folder: string | undefined, branch: string, ref: string, sha: string) {
    this.folder = folder;
    this.branch = branch;
    this.ref = ref;
    this.sha = sha;
  }

  /** Jobs get a private copy, so that nothing they push reaches the user's repository or its remotes. */
  static async open({ checkout, origin, copy, ...wanted }: Options): Promise<Repository> {
    const source = origin ?? (checkout && existsSync(path.join(checkout, '.git')) ? checkout : undefined);
    const [branch = 'main', head, named] = source
      ? await Promise.all([
          askGit(source, ['symbolic-ref', '--quiet', '--short', 'HEAD']),
          findCommit(source, (origin && wanted.ref) || 'HEAD'),
          wanted.sha && findCommit(source, wanted.sha),
        ])
      : [];
    const ref = wanted.ref ?? `refs/heads/${branch}`;
    if (origin && !named && !head) throw new WorkflowError(`${origin} has no commit for ${ref}.`);
    if (origin || !copy) return new Repository(source, branch, ref, named || head || NO_COMMIT);

    rmSync(copy, { recursive: true, force: true });
    mkdirSync(copy, { recursive: true });
    await git(copy, source ? ['clone', '--quiet', '--bare', '--shared', source, '.'] : ['init', '--quiet', '--bare']);
    const sha = named || (await commitFiles(copy, checkout, source, head));
    if (!ref.startsWith('refs/tags/') || (await findCommit(copy, ref)) !== sha)
      await git(copy, ['update-ref', ref, sha]);
    if (ref.startsWith('refs/pull/')) await git(copy, ['update-ref', `refs/heads/${branch}`, sha]);
    return new Repository(copy, branch, ref, sha);
  }

  async find(revision: string): Promise<string | undefined> {
    return this.folder && findCommit(this.folder, revision);
  }

  /** That of the user's last commit. */
  async subject(): Promise<string> {
    const args = ['log', '-1', '--format=%s', '--invert-grep', `--grep=^${SUBJECT}$`, this.sha];
    return (this.folder && (await askGit(this.folder, args))) ?? '';
  }

  /** The files that differ from a commit, or from where the history left it. All files, if it is unknown. */
  async changedSince(commit: string, fromMergeBase: boolean): Promise<string[]> {
    if (!this.folder) return [];
    const base = await this.find(commit);
    const range = `${base}${fromMergeBase ? '...' : '..'}${this.sha}`;
    const args = base ? ['diff', '--no-renames', range] : ['ls-tree', '-r', this.sha];
    const [command = '', ...rest] = args;
    return (await git(this.folder, [command, '--name-only', '-z', ...rest])).split('\0').filter(Boolean);
  }
}

function findCommit(folder: string, revision: string): Promise<string | undefined> {
  return askGit(folder, ['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`]);
}

/** A commit in the copy with the files as they are on disk: `head` itself, if they do not differ from it. */
async function commitFiles(copy: string, files?: string, source?: string, head?: string): Promise<string> {
  const index = path.join(copy, 'index');
  const ignored = path.join(copy, 'info', 'exclude');
  const env: NodeJS.ProcessEnv = { GIT_INDEX_FILE: index, GIT_OBJECT_DIRECTORY: path.join(copy, 'objects') };
  if (source) {
    const [objects = '', original = ''] = (
      await git(source, ['rev-parse', '--git-path', 'objects', '--git-path', 'index'])
    )
      .split('\n')
      .map((file) => path.resolve(source, file));
    // The clone of a shallow repository shares no objects, and would lack those that are only staged.
    writeFileSync(path.join(copy, 'objects', 'info', 'alternates'), objects);
    // With the user's index, only the files that changed are read. Git compares their times with the index's own.
    const times = statSync(original, { throwIfNoEntry: false });
    if (times) copyFileSync(original, index);
    if (times) utimesSync(index, times.atime, Math.floor(times.mtimeMs / 1000));
  } else {
    mkdirSync(path.dirname(ignored), { recursive: true });
    writeFileSync(ignored, 'node_modules\n');
    Object.assign(env, { GIT_DIR: copy, GIT_WORK_TREE: files });
  }
  if (files) await git(files, ['-c', 'core.splitIndex=false', 'add', '--all'], { env });
  const tree = await git(files ?? copy, ['write-tree'], { env });

  const [headTree, date = '2000-01-01T00:00:00Z'] = head
    ? (await git(copy, ['log', '-1', '--no-show-signature', '--format=%T %cI', head])).split(' ')
    : [];
  if (head && tree === headTree) return head;
  // The same files always give the same commit.
  const identity = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'Pitcrew'],
    [`GIT_${role}_EMAIL`, 'pitcrew@localhost'],
    [`GIT_${role}_DATE`, date],
  ]);
  const args = ['commit-tree', '--no-gpg-sign', '-m', SUBJECT, ...(head ? ['-p', head] : []), tree];
  return git(copy, args, { env: Object.fromEntries(identity) as NodeJS.ProcessEnv });
}
