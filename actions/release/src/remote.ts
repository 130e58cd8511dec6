import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CommitGraph, Git, isShallow, overNetwork, type Tag } from '@pitcrew/git';
import { ProcessError, UserError } from '@pitcrew/toolkit';
import type { LogEntry } from './changes.ts';
import { explainPush } from './push-errors.ts';
import type { Move } from './short-tags.ts';

const TAGGER = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';

/**
 * The checkout's remote, seen through a copy of its commits. So the checkout's depth and its own tags do not matter,
 * and nothing in it is changed.
 */
export class Remote {
  /** The commit that is checked out. */
  readonly head: string;
  /** A snapshot, taken when the remote was read. */
  readonly tags: readonly Tag[];
  readonly branches: readonly string[];
  readonly #graph: CommitGraph;

  private constructor(graph: CommitGraph, head: string, tags: Tag[], branches: string[]) {
    this.#graph = graph;
    this.head = head;
    this.tags = tags;
    this.branches = branches;
  }

  static async open(checkout: Git, tokens: { given?: string; jobs?: string }, folder: string): Promise<Remote> {
    const head = await checkout.commit('HEAD');
    if (!head || (await checkout.text(['rev-parse', '--show-prefix']))) {
      throw new UserError(`${checkout.cwd} is not the root of a git checkout. Run actions/checkout first.`);
    }
    const remotes = (await checkout.text(['remote'])).split('\n');
    const name = remotes.length === 1 ? remotes[0] : remotes.find((remote) => remote === 'origin');
    if (!name) throw new UserError('The checkout has no remote named "origin" to push the tags to.');

    const url = await checkout.text(['remote', 'get-url', '--push', '--', name]);
    const settings = await connectionSettings(checkout);
    const hasCredentials =
      Boolean(URL.parse(url)?.username) ||
      settings.some(([key]) => key.endsWith('.extraheader') || key.startsWith('credential.'));
    const token = tokens.given ?? (hasCredentials ? undefined : tokens.jobs);
    const git = new Git({ cwd: checkout.cwd, token, settings });
    const graph = await CommitGraph.download(git, url, folder);
    if (await isShallow(checkout)) {
      // The checkout may rest on a commit that no branch has, such as a pull request's merge.
      const edge = (await checkout.text(['rev-list', '--max-parents=0', head])).split('\n');
      await overNetwork(() => graph.text(['fetch', '--quiet', '--no-tags', '--no-auto-gc', 'origin', ...edge]));
    }
    // Lets the copy read the commits that the job itself has made.
    const objects = path.resolve(checkout.cwd, await checkout.text(['rev-parse', '--git-path', 'objects']));
    mkdirSync(path.join(folder, 'objects/info'), { recursive: true });
    writeFileSync(path.join(folder, 'objects/info/alternates'), `${objects}\n`);
    const branches = await graph.lines(['for-each-ref', '--format=%(refname:strip=2)', 'refs/heads']);
    return new Remote(graph, head, await graph.tags(), branches);
  }

  /** The tags in the commit's history. One that is on no branch, as on a commit of bundles, counts where it left one. */
  async tagsBefore(commit: string): Promise<Set<string>> {
    const history = new Set(await this.#graph.lines(['rev-list', commit]));
    const offBranch = await this.#graph.lines([
      'rev-list',
      '--parents',
      '--topo-order',
      '--reverse',
      '--tags',
      '--not',
      '--branches',
    ]);
    for (const [sha = '', parent = ''] of offBranch.map((line) => line.split(' '))) {
      if (history.has(parent)) history.add(sha);
    }
    return new Set(this.tags.filter((tag) => history.has(tag.commit)).map(({ name }) => name));
  }

  async tagsContaining(commit: string): Promise<Set<string>> {
    const query = ['for-each-ref', `--contains=${commit}`, '--format=%(refname:strip=2)', 'refs/tags'];
    return new Set(await this.#graph.lines(query));
  }

  /** Newest first. */
  async log(commit: string, since?: string): Promise<LogEntry[]> {
    const range = since ? `${since}..${commit}` : commit;
    const options = ['-z', '--topo-order', '--no-mailmap', '--no-show-signature', '--format=%H %P%n%B'];
    const records = (await this.#graph.text(['log', ...options, range, '--'])).split('\0').slice(0, -1);
    return records.map((record) => {
      const [header = ''] = record.split('\n', 1);
      const [sha = '', ...parents] = header.split(' ');
      return { sha, isMerge: parents.length > 1, message: record.slice(header.length + 1) };
    });
  }

  /** Sets all the tags or none, and none if any of them has changed since it was read. */
  async push(moves: readonly Move[], commit: string): Promise<void> {
    const leases = moves.map(({ name, from }) => `--force-with-lease=refs/tags/${name}:${from?.object ?? ''}`);
    const targets = await Promise.all(
      moves.map(async (move) => ({ object: await this.#objectFor(move, commit), ref: `refs/tags/${move.name}` })),
    );
    const refspecs = targets.map(({ object, ref }) => `${object}:${ref}`);
    const args = ['push', '--atomic', '--no-verify', '--no-follow-tags', ...leases, 'origin', ...refspecs];
    try {
      await overNetwork(() => this.#graph.text(args));
    } catch (error) {
      if (!(error instanceof ProcessError)) throw error;
      // The push may have been carried out, and only its answer lost.
      const list = ['ls-remote', 'origin', ...targets.map(({ ref }) => ref)];
      const now = await this.#graph.lines(list).catch((): string[] => []);
      if (targets.every(({ object, ref }) => now.includes(`${object}\t${ref}`))) return;
      throw new UserError(explainPush(error.result.stderr));
    }
  }

  async #objectFor({ name, annotation }: Move, commit: string): Promise<string> {
    if (!annotation) return commit;
    const tagger = `${TAGGER} ${Math.floor(Date.now() / 1000)} +0000`;
    const input = `object ${commit}\ntype commit\ntag ${name}\ntagger ${tagger}\n\n${annotation}\n`;
    return this.#graph.text(['mktag'], { input });
  }
}

/** How the checkout reaches its remote: a deploy key, a proxy, stored credentials. */
async function connectionSettings(checkout: Git): Promise<[string, string][]> {
  const query = [
    'config',
    '-z',
    '--local',
    '--includes',
    '--get-regexp',
    '^(http\\.|credential\\.|core\\.sshcommand$)',
  ];
  return (await checkout.records(query, { check: false })).map((record) => {
    const [key = '', ...value] = record.split('\n');
    return [key, value.length > 0 ? value.join('\n') : 'true'];
  });
}
