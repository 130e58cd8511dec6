import { createHash } from 'node:crypto';
import { fields, links, type PullRequest } from '@pitcrew/local/payloads';
import type { Endpoint } from './api.ts';
import { page } from './paging.ts';
import type { PullRequests } from './pulls.ts';

// GitHub cuts both lists off here, and the reply does not say so.
const MAX_FILES = 3000;
const MAX_COMMITS = 250;

const madeUpSha = (text: string): string => createHash('sha1').update(text).digest('hex');

function fileJson(url: string, file: PullRequest['files'][number]): object {
  const counts = fields('additions changes deletions', 0);
  return { ...links(url, 'blob contents raw'), ...counts, sha: madeUpSha(file.filename), status: 'modified', ...file };
}

function commitJson(url: string, commit: PullRequest['commits'][number]): object {
  const { message, parents = 1, sha = madeUpSha(message) } = commit;
  const people = fields('author committer', null);
  return {
    ...links(url, 'comments'),
    ...people,
    sha,
    node_id: `C_${sha}`,
    commit: { ...people, url, message, comment_count: 0, tree: { sha, url } },
    parents: Array.from({ length: parents }, (_, index) => ({ sha: madeUpSha(sha + index), url })),
  };
}

export function pullContentEndpoints(pulls: PullRequests): Endpoint[] {
  return [
    {
      operation: 'pulls.files',
      route: 'GET /repos/{owner}/{repo}/pulls/{pull_number}/files',
      needs: 'pull-requests: read',
      handle(call) {
        const files = pulls.named(call).files.slice(0, MAX_FILES);
        return page(call, files, (shown) => shown.map((file) => fileJson(call.apiUrl, file)));
      },
    },
    {
      operation: 'pulls.commits',
      route: 'GET /repos/{owner}/{repo}/pulls/{pull_number}/commits',
      needs: 'pull-requests: read',
      handle(call) {
        const commits = pulls.named(call).commits.slice(0, MAX_COMMITS);
        return page(call, commits, (shown) => shown.map((commit) => commitJson(call.apiUrl, commit)));
      },
    },
  ];
}
