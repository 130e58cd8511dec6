import { existsSync } from 'node:fs';
import path from 'node:path';
import { WorkflowError } from '../errors.ts';
import { askGit, git } from './git.ts';
import { commitFiles, makePrivateCopy } from './private-copy.ts';

export const NO_COMMIT = '0'.repeat(40);

interface Options {
  checkout?: string;
  origin?: string;
  ref?: string;
  sha?: string;
  /** For a pull request: its number, and the branch that it is for. */
  pull?: { number: number; base: string };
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
  /** Whether the folder is the user's own, whose branches may be behind the server's. */
  readonly #isClone: boolean;

  private constructor(
    folder: string | undefined,
    { branch, ref, sha }: Record<'branch' | 'ref' | 'sha', string>,
    isClone = false,
  ) {
    this.folder = folder;
    this.branch = branch;
    this.ref = ref;
    this.sha = sha;
    this.#isClone = isClone;
  }

  static async open({ checkout, origin, copy, pull, ...wanted }: Options): Promise<Repository> {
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
    if (origin || !copy) return new Repository(source, { branch, ref, sha: named || head || NO_COMMIT }, !origin);

    await makePrivateCopy(copy, source);
    const sha = named || (await commitFiles(copy, checkout, source, head));
    const isTagged = ref.startsWith('refs/tags/') && (await findCommit(copy, ref)) === sha;
    const moved = new Set([
      ...(isTagged ? [] : [ref]),
      ...(pull || ref.startsWith('refs/pull/') ? [`refs/heads/${branch}`] : []),
      ...(pull ? [`refs/pull/${pull.number}/head`] : []),
    ]);
    // Work on the base branch itself is a pull request against the server's state of it.
    if (pull && (await findCommit(copy, `refs/heads/${pull.base}`))) moved.delete(`refs/heads/${pull.base}`);
    for (const name of moved) await git(copy, ['update-ref', name, sha]);
    return new Repository(copy, { branch, ref, sha });
  }

  async find(revision: string): Promise<string | undefined> {
    return this.folder && findCommit(this.folder, revision);
  }

  /** Where the server has a branch. */
  async findBranch(name: string): Promise<string | undefined> {
    const tracked = this.#isClone ? await this.find(`refs/remotes/origin/${name}`) : undefined;
    return tracked ?? this.find(`refs/heads/${name}`);
  }
}

function findCommit(folder: string, revision: string): Promise<string | undefined> {
  return askGit(folder, ['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`]);
}
