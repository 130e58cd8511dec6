import type { Git } from './git.ts';
import { overNetwork } from './network.ts';

export interface Tag {
  name: string;
  /** What the ref holds: the commit, or an annotated tag's own object. */
  object: string;
  commit: string;
  /** The date of the annotation, or else of the commit, in milliseconds. */
  date: number;
  /** The first line of an annotated tag's message. */
  annotation?: string;
}

/** A bare copy of a remote's branches and tags, with all their commits and none of their files. */
export class CommitGraph {
  readonly folder: string;
  readonly #git: Git;

  private constructor(git: Git, folder: string) {
    this.#git = git;
    this.folder = folder;
  }

  /** `folder` is empty or missing, and the caller's to remove. The copy knows the remote as `origin`. */
  static async download(git: Git, url: string, folder: string): Promise<CommitGraph> {
    const clone = ['clone', '--quiet', '--bare', '--no-local', '--template=', '--filter=tree:0', '--', url, folder];
    await overNetwork(() => git.run(['-c', 'clone.defaultRemoteName=origin', '-c', 'core.fsync=none', ...clone]));
    return new CommitGraph(git, folder);
  }

  text(...[args, options]: Parameters<Git['text']>): Promise<string> {
    return this.#git.text([`--git-dir=${this.folder}`, ...args], options);
  }

  async lines(args: readonly string[]): Promise<string[]> {
    return (await this.text(args)).split('\n').filter(Boolean);
  }

  async tags(): Promise<Tag[]> {
    const format = '%(refname:strip=2) %(objectname) %(creatordate:unix) %(contents:subject)';
    const rows = (await this.lines(['for-each-ref', `--format=${format}`, 'refs/tags'])).map((row) => row.split(' '));
    // A tag can name another tag, and before git 2.45 for-each-ref peels only one of them.
    const input = rows.map(([, object]) => `${object}^{}\n`).join('');
    const commits = (await this.text(['cat-file', '--batch-check=%(objectname)'], { input })).split('\n');
    return rows.map(([name = '', object = '', seconds, ...subject], index) => {
      const commit = commits[index] ?? object;
      const annotation = commit === object ? undefined : subject.join(' ');
      return { name, object, commit, date: Number(seconds) * 1000, annotation };
    });
  }
}
