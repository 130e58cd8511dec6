// Fetches what a checkout lacks from `origin`. Nothing here moves a ref or makes the history shorter.
import type { Git } from './git.ts';
import { overNetwork } from './network.ts';

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc'];
const DEEPENINGS = 4;

async function fetch(git: Git, options: readonly string[], commits: readonly string[]): Promise<void> {
  await overNetwork(() => git.run([...FETCH, ...options, '--end-of-options', 'origin', ...commits]));
}

export async function isShallow(git: Git): Promise<boolean> {
  return (await git.text(['rev-parse', '--is-shallow-repository'])) === 'true';
}

/** Fetches those of the commits, given as full SHAs, that are missing. A shallow checkout gets none of their history. */
export async function ensureCommits(git: Git, commits: readonly string[]): Promise<void> {
  const found = await Promise.all(commits.map((commit) => git.commit(commit)));
  const missing = commits.filter((_, index) => found[index] === undefined);
  if (missing.length > 0) await fetch(git, (await isShallow(git)) ? ['--depth=1'] : [], missing);
}

/** Fetches `depth` more commits of their history, if the checkout is shallow. */
export async function deepen(git: Git, commits: readonly string[], depth: number): Promise<void> {
  if (await isShallow(git)) await fetch(git, [`--deepen=${depth}`], commits);
}

/** Fetches the whole history of the commits, if the checkout is shallow. */
export async function unshallow(git: Git, commits: readonly string[]): Promise<void> {
  if (await isShallow(git)) await fetch(git, ['--unshallow'], commits);
}

/** The commit that a branch or tag names on the remote now. A short name is a branch before it is a tag. */
export async function remoteCommit(git: Git, name: string): Promise<string | undefined> {
  const refs = name.startsWith('refs/') ? [name] : [`refs/heads/${name}`, `refs/tags/${name}`];
  const wanted = refs.flatMap((ref) => [`${ref}^{}`, ref]);
  // Without these the server lists the refs of every pull request as well.
  const kinds = refs.every((ref) => /^refs\/(heads|tags)\//.test(ref)) ? ['--heads', '--tags'] : [];
  const lines = (await overNetwork(() => git.text(['ls-remote', ...kinds, 'origin', ...wanted]))).split('\n');
  const listed = new Map(lines.map((line) => line.split('\t').reverse() as [string, string]));
  return wanted.map((ref) => listed.get(ref)).find(Boolean);
}

/**
 * The merge base that a full clone would give for two commits that are here, or `undefined` if they have none.
 * A shallow checkout is deepened as far as that takes, by `depth` commits at first.
 */
export async function mergeBase(git: Git, one: string, other: string, depth = 100): Promise<string | undefined> {
  const tips = [one, other];
  const find = async (): Promise<string | undefined> =>
    (await git.text(['merge-base', '--end-of-options', ...tips], { check: false })) || undefined;

  for (let round = 0; round <= DEEPENINGS && (await isShallow(git)); round++) {
    const base = await find();
    // If the shallow history ends anywhere after this common ancestor, a nearer one may not be fetched yet.
    if (base && !(await git.text(['rev-list', '--max-parents=0', ...tips, `^${base}`, '--']))) return base;
    await fetch(git, [round < DEEPENINGS ? `--deepen=${depth * 4 ** round}` : '--unshallow'], tips);
  }
  return find();
}
