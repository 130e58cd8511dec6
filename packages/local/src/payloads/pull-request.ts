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
  commits: { message: string; parents?: number; sha?: string }[];
  comments: { id: number; author: string; body: string }[];
}

interface Place {
  apiUrl: string;
  repository: string;
}

export function labelJson({ apiUrl, repository }: Place, name: string): object {
  const url = `${apiUrl}/repos/${repository}/labels/${encodeURIComponent(name)}`;
  const archived = fields('archived_at archived_by', null);
  return { id: 1, node_id: `L_${name}`, url, name, description: '', color: 'ededed', default: false, ...archived };
}

export function pullJson(call: Place, pull: PullRequest): object {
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
