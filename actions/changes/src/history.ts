// Chooses the two commits to compare for each kind of event.
import { deepen, ensureCommits, type Git, mergeBase, remoteCommit } from '@pitcrew/git';
import { job, UserError } from '@pitcrew/toolkit';
import type { Changes } from './change.ts';
import type { Settings } from './interface.ts';
import { allFiles, diff, InputError, parentsOf } from './repository.ts';

export interface PullRequest {
  number: number;
  changed_files?: number;
  base: { sha: string };
  head: { sha: string };
}

interface Payload {
  before: string;
  merge_group: { base_sha: string; head_sha: string };
  repository: { default_branch?: string };
}

const isSha = (text: string): boolean => /^([\da-f]{40}|[\da-f]{64})$/.test(text);
const isNoCommit = (sha: string): boolean => /^0{40,}$/.test(sha);
const shortName = (ref: string): string => ref.replace(/^(refs\/heads|refs\/tags|origin)\//, '');

export class History {
  readonly #git: Git;
  readonly #settings: Settings;

  constructor(git: Git, settings: Settings) {
    this.#git = git;
    this.#settings = settings;
  }

  async ofPullRequest({ base, head }: PullRequest): Promise<Changes> {
    // GitHub's test merge may stand on a newer commit than the event's `base.sha`. Its first parent is the true one.
    const merge = process.env.GITHUB_SHA ?? '';
    const [first, second] = await parentsOf(this.#git, merge);
    if (first && second === head.sha) return this.#between(first, merge);
    const changes = await this.#sinceForking(base.sha, head.sha);
    if (changes.files.length === 0) throw new UserError('the base already holds everything in the pull request');
    return changes;
  }

  /** A commit is compared directly, and a branch or tag from its merge base with `head`. */
  async against(base: string, head: string): Promise<Changes> {
    if (isSha(base)) return this.#between(base, head);
    return this.#sinceForking(await this.resolve('base', base), head);
  }

  async ofEvent(): Promise<Changes> {
    const { before, merge_group: group, repository } = job.event<Payload>();
    const { ref, base: given = group?.base_sha } = this.#settings;
    const eventRef = process.env.GITHUB_REF ?? '';
    const eventSha = group?.head_sha ?? process.env.GITHUB_SHA ?? '';
    const isOfEvent = !ref || ref === eventSha || shortName(ref) === shortName(eventRef);
    const head = isOfEvent ? eventSha : await this.resolve('ref', ref);
    const branch = shortName(isOfEvent ? eventRef : ref);
    const defaultBranch = repository?.default_branch;

    if (isOfEvent && eventRef.startsWith('refs/tags/') && (!given || shortName(given) === branch)) {
      throw new UserError('a tag has no earlier state. Set "base"');
    }
    let base = given ?? defaultBranch;
    if (base && shortName(base) === branch) {
      const earlier = job.eventName === 'push' ? before : group?.base_sha;
      base = isOfEvent ? earlier : undefined;
    }
    if (base && isNoCommit(base)) {
      if (branch === defaultBranch)
        return { files: await allFiles(this.#git, head, 'added'), source: 'in the first push' };
      base = defaultBranch;
    }
    if (!base) throw new UserError(`this ${job.eventName} event names no earlier commit of ${branch}. Set "base"`);
    return this.against(base, head);
  }

  /** The commit that an input names. The remote comes first, as a runner that keeps its checkout has old branches. */
  async resolve(input: 'base' | 'ref', name: string): Promise<string> {
    if (isSha(name)) return name;
    const git = this.#git;
    let failure: Error | undefined;
    const unreachable = (error: Error): undefined => {
      failure = error;
    };

    let commit = await remoteCommit(git, name.replace(/^origin\//, '')).catch(unreachable);
    commit ??= (await git.commit(name)) ?? (await git.commit(`origin/${shortName(name)}`));
    if (!commit && /^HEAD[~^]/.test(name)) {
      await deepen(git, [await git.text(['rev-parse', 'HEAD'])], this.#settings['initial-fetch-depth']);
      commit = await git.commit(name);
      if (!commit) throw new UserError(`the history does not reach ${name}`);
    }
    if (commit) return commit;
    throw failure ?? new InputError(`Input "${input}" is "${name}": expected a branch, a tag or a full commit SHA.`);
  }

  async #between(from: string, to: string): Promise<Changes> {
    await ensureCommits(this.#git, [from, to]);
    const source = `between ${from.slice(0, 7)} and ${to.slice(0, 7)}`;
    return { files: await diff(this.#git, from, to), source, commits: { from, to } };
  }

  async #sinceForking(base: string, head: string): Promise<Changes> {
    await ensureCommits(this.#git, [base, head]);
    const fork = await mergeBase(this.#git, base, head, this.#settings['initial-fetch-depth']);
    if (!fork) throw new UserError(`${base.slice(0, 7)} and ${head.slice(0, 7)} have no history in common`);
    return this.#between(fork, head);
  }
}
