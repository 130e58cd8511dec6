import { Refusal } from '../http/routes.ts';
import type { Endpoint, RestCall } from './api.ts';
import { page } from './paging.ts';
import { fields, links, repositoryJson, timestamp, userJson } from './shapes.ts';

export interface PullRequest {
  repository: string;
  number: number;
  state: 'open' | 'closed';
  title: string;
  body: string | null;
  draft: boolean;
  author: string;
  labels: string[];
  /** `repository` names the fork, if it comes from one. */
  head: { ref: string; sha: string; repository?: string };
  base: { ref: string; sha: string };
  /** `status` is GitHub's word, and `modified` by default. */
  files: { filename: string; status?: string; previous_filename?: string }[];
  /** Oldest first. `parents` counts them, and is 1 by default. */
  commits: { message: string; parents?: number }[];
  comments: { id: number; author: string; body: string }[];
}

export class PullRequests {
  readonly #pulls: PullRequest[] = [];

  /** Returns the record itself: changing it changes what the API answers. */
  add(given: Pick<PullRequest, 'number'> & Partial<PullRequest>): PullRequest {
    const pull: PullRequest = {
      repository: 'local/project',
      state: 'open',
      title: `Pull request ${given.number}`,
      body: null,
      draft: false,
      author: 'local',
      labels: [],
      head: { ref: `topic-${given.number}`, sha: '1'.repeat(40) },
      base: { ref: 'main', sha: '0'.repeat(40) },
      files: [],
      commits: [],
      comments: [],
      ...given,
    };
    this.#pulls.push(pull);
    return pull;
  }

  of(repository: string): PullRequest[] {
    return this.#pulls.filter((pull) => pull.repository === repository);
  }

  /** The pull request that a call's path names. */
  named({ repository, params }: RestCall): PullRequest {
    const number = Number(params.pull_number ?? params.issue_number);
    const pull = this.of(repository).find((candidate) => candidate.number === number);
    if (!pull) throw new Refusal(404, 'Not Found');
    return pull;
  }
}

export function labelJson({ apiUrl, repository }: RestCall, name: string): object {
  const url = `${apiUrl}/repos/${repository}/labels/${encodeURIComponent(name)}`;
  const archived = fields('archived_at archived_by', null);
  return { id: 1, node_id: `L_${name}`, url, name, description: '', color: 'ededed', default: false, ...archived };
}

export function pullJson(call: RestCall, pull: PullRequest): object {
  const { apiUrl } = call;
  const { number, state, title, body, draft } = pull;
  const url = `${apiUrl}/repos/${pull.repository}/pulls/${number}`;
  const end = ({ ref, sha, repository = pull.repository }: PullRequest['head']): object => {
    const [owner = ''] = repository.split('/');
    return {
      ref,
      sha,
      label: `${owner}:${ref}`,
      user: userJson(apiUrl, owner),
      repo: repositoryJson(apiUrl, repository),
    };
  };
  return {
    ...links(url, 'comments commits diff issue patch review_comment review_comments statuses'),
    ...fields('assignee auto_merge merge_commit_sha mergeable merged_at merged_by milestone', null),
    ...fields('additions deletions review_comments', 0),
    ...{ changed_files: pull.files.length, commits: pull.commits.length, comments: pull.comments.length },
    ...fields('locked maintainer_can_modify merged', false),
    ...fields('created_at updated_at', timestamp(0)),
    ...{ id: number, node_id: `PR_${number}`, number, state, title, body, draft },
    _links: fields('comments commits html issue review_comment review_comments self statuses', { href: url }),
    closed_at: state === 'closed' ? timestamp(0) : null,
    user: userJson(apiUrl, pull.author),
    author_association: 'CONTRIBUTOR',
    mergeable_state: 'unknown',
    labels: pull.labels.map((name) => labelJson(call, name)),
    head: end(pull.head),
    base: end(pull.base),
  };
}

export function pullEndpoints(pulls: PullRequests): Endpoint[] {
  return [
    {
      operation: 'pulls.list',
      route: 'GET /repos/{owner}/{repo}/pulls',
      needs: 'pull-requests: read',
      handle(call) {
        const state = call.query.get('state') ?? 'open';
        const found = pulls
          .of(call.repository)
          .filter((pull) => state === 'all' || pull.state === state)
          .sort((a, b) => b.number - a.number);
        if (call.query.get('direction') === 'asc') found.reverse();
        return page(call, found, (shown) => shown.map((pull) => pullJson(call, pull)));
      },
    },
    {
      operation: 'pulls.get',
      route: 'GET /repos/{owner}/{repo}/pulls/{pull_number}',
      needs: ['pull-requests: read', 'contents: read'],
      handle: (call) => ({ status: 200, json: pullJson(call, pulls.named(call)) }),
    },
  ];
}
