// The payloads of a push and a pull request, made from the repository.
import { pullJson, type PullRequest, userJson } from '@pitcrew/local/payloads';
import type { GitHubContext } from '../job/contexts.ts';
import { type Commit, commitsSince, filesSince } from '../remote/history.ts';
import { UNCOMMITTED_SUBJECT } from '../remote/private-copy.ts';
import { NO_COMMIT, type Repository } from '../remote/repository.ts';

type End = { ref?: string; sha?: string; repo?: { full_name?: string } | null };

/** What a caller's payload may say of a pull request. */
export interface GivenPull {
  number?: number;
  state?: PullRequest['state'];
  title?: string;
  body?: string | null;
  draft?: boolean;
  user?: { login?: string };
  labels?: { name: string }[];
  head?: End;
  base?: End;
}

export async function pushPayload(context: GitHubContext, repository: Repository, given?: string): Promise<object> {
  const before = given ?? (await repository.find(`${repository.sha}^`)) ?? NO_COMMIT;
  const home = `${context.server_url}/${context.repository}`;
  // For Actions, GitHub leaves out each commit's lists of files.
  const toJson = ({ sha, tree, date, author, committer, message }: Commit): object => ({
    ...{ id: sha, tree_id: tree, distinct: true, timestamp: date, url: `${home}/commit/${sha}` },
    ...{ message, author, committer },
  });
  const commits = (await commitsSince(repository, before)).map(toJson);
  return {
    ref: repository.ref,
    before,
    after: context.sha,
    created: before === NO_COMMIT,
    deleted: false,
    forced: false,
    base_ref: null,
    compare: `${home}/compare/${before.slice(0, 12)}...${context.sha.slice(0, 12)}`,
    commits,
    head_commit: commits.at(-1) ?? null,
    pusher: { name: context.actor },
  };
}

/** The facts of the run's pull request, which its payload and the API's replies are both made from. */
export async function describePull(
  context: GitHubContext,
  repository: Repository,
  { number, base }: { number: number; base: string },
  given: GivenPull = {},
): Promise<PullRequest> {
  const baseSha = given.base?.sha ?? (await repository.findBranch(base)) ?? NO_COMMIT;
  const commits = await commitsSince(repository, baseSha);
  const byUser = commits.findLast(({ message }) => message !== UNCOMMITTED_SUBJECT);
  const [latest] = byUser ? [byUser] : await commitsSince(repository, NO_COMMIT);
  const [title = '', ...body] = latest?.message.split('\n') ?? [];
  return {
    repository: context.repository,
    number,
    state: given.state ?? (context.event.action === 'closed' ? 'closed' : 'open'),
    title: given.title ?? title,
    body: given.body === undefined ? body.join('\n').trim() || null : given.body,
    draft: given.draft ?? false,
    author: given.user?.login ?? context.actor,
    labels: given.labels?.map(({ name }) => name) ?? [],
    head: {
      ref: given.head?.ref ?? (context.head_ref || repository.branch),
      sha: given.head?.sha ?? context.sha,
      repository: given.head?.repo?.full_name,
    },
    base: { ref: base, sha: baseSha },
    files: await filesSince(repository, baseSha, true),
    commits: commits.map(({ sha, message, parents }) => ({ sha, message, parents })),
    comments: [],
  };
}

export function pullPayload(apiUrl: string, pull: PullRequest): object {
  const pullRequest = pullJson({ apiUrl, repository: pull.repository }, pull);
  return { number: pull.number, pull_request: pullRequest, sender: userJson(apiUrl, pull.author) };
}
