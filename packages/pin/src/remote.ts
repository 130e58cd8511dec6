import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { CommitGraph, type Git, overNetwork } from '@pitcrew/git';
import { groupBy } from './group-by.ts';
import { newestFirst, parseVersion, type Version } from './versions.ts';

const LISTING_TIMEOUT_MS = 120_000;

/** Costs a download, so it is asked only when the refs do not hold the answer. */
export interface History {
  /** Every commit that a branch or a tag leads to. */
  commits: () => Promise<Set<string>>;
  /** The commits that these revisions lead to. `HEAD` is the default branch. */
  reachableFrom: (revisions: readonly string[]) => Promise<Set<string>>;
  /** When each commit was last tagged, in milliseconds. A lightweight tag has only its commit's date. */
  taggedAt: () => Promise<Map<string, number>>;
}

/** The branches and tags of a repository. The refs of pull requests are left out, because anyone can make one. */
export class Remote {
  /** Commits by name. Tags are peeled. */
  readonly tags = new Map<string, string>();
  readonly branches = new Map<string, string>();
  /** The commit of each annotated tag, by the tag object's own SHA. */
  readonly tagObjects = new Map<string, string>();
  /** Newest first. */
  readonly versions: Version[];
  readonly history: History;
  readonly #versionsByCommit: Map<string | undefined, Version[]>;
  readonly #tips: Set<string>;
  #kept?: Promise<Set<string>>;

  /** `listing` is what `git ls-remote` prints. */
  constructor(listing: string, history: History) {
    for (const [, sha = '', kind, name = '', peeled] of listing.matchAll(
      /^(\w+)\trefs\/(heads|tags)\/(.+?)(\^\{\})?$/gm,
    )) {
      if (peeled) this.tagObjects.set(this.tags.get(name) ?? '', sha);
      (kind === 'tags' ? this.tags : this.branches).set(name, sha);
    }
    this.versions = [...this.tags.keys()].flatMap((tag) => parseVersion(tag) ?? []).sort(newestFirst);
    this.#versionsByCommit = groupBy(this.versions, ({ tag }) => this.tags.get(tag));
    this.#tips = new Set([...this.tags.values(), ...this.branches.values()]);
    this.history = history;
  }

  versionsAt(commit: string): Version[] {
    return this.#versionsByCommit.get(commit) ?? [];
  }

  async has(commit: string): Promise<boolean> {
    return this.#tips.has(commit) || (await this.history.commits()).has(commit);
  }

  /** Whether the default branch or a release holds the commit. Any other ref may be rebuilt, and take it away. */
  async keeps(commit: string): Promise<boolean> {
    const isRelease = ({ numbers }: Version): boolean => numbers.length > 1;
    // These two cases are the usual ones, and need no download.
    if (this.versionsAt(commit).some(isRelease)) return true;
    if (commit === (this.branches.get('main') ?? this.branches.get('master'))) return true;
    const releases = this.versions.filter(isRelease).flatMap(({ tag }) => this.tags.get(tag) ?? []);
    this.#kept ??= this.history.reachableFrom(['HEAD', ...releases]);
    return (await this.#kept).has(commit);
  }

  /** The commit that a tag, a branch or a shortened SHA names. As on GitHub, a tag goes before a branch. */
  async resolve(ref: string): Promise<string | undefined> {
    const named =
      this.tags.get(ref.replace(/^refs\/tags\//, '')) ?? this.branches.get(ref.replace(/^refs\/heads\//, ''));
    if (named || !/^[\da-f]{7,}$/i.test(ref)) return named;
    const matches = [...(await this.history.commits())].filter((commit) => commit.startsWith(ref.toLowerCase()));
    return matches.length === 1 ? matches[0] : undefined;
  }
}

/** `git` runs in a temporary folder, which a download may use. */
export async function readRemote(git: Git, url: string): Promise<Remote> {
  const list = ['ls-remote', '--heads', '--tags', '--', url];
  const graph = once(() => CommitGraph.download(git, url, mkdtempSync(path.join(git.cwd, 'commits-'))));
  return new Remote(await overNetwork(() => git.text(list, { timeoutMs: LISTING_TIMEOUT_MS })), {
    commits: once(async () => new Set(await (await graph()).lines(['rev-list', '--all']))),
    reachableFrom: async (revisions) => {
      const input = revisions.map((revision) => `${revision}\n`).join('');
      const commits = await (await graph()).text(['rev-list', '--ignore-missing', '--stdin'], { input });
      return new Set(commits.split('\n'));
    },
    taggedAt: once(async () => {
      const byDate = (await (await graph()).tags()).sort((a, b) => a.date - b.date);
      return new Map(byDate.map(({ commit, date }) => [commit, date]));
    }),
  });
}

function once<Result>(read: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => {
    result ??= read();
    return result;
  };
}
