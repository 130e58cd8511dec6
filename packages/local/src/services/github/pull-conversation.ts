// The comments and labels of pull requests, which GitHub serves under `issues`.
import { fields, labelJson, links, type PullRequest, timestamp, userJson } from '@pitcrew/local/payloads';
import { Refusal } from '../http/routes.ts';
import type { Endpoint, RestCall } from './api.ts';
import { page } from './paging.ts';
import type { PullRequests } from './pulls.ts';

type Comment = PullRequest['comments'][number];

function commentJson({ apiUrl, repository }: RestCall, { id, author, body }: Comment): object {
  return {
    ...links(`${apiUrl}/repos/${repository}/issues/comments/${id}`, 'issue'),
    ...fields('created_at updated_at', timestamp(0)),
    ...{ id, node_id: `IC_${id}`, body, user: userJson(apiUrl, author) },
  };
}

export function pullConversationEndpoints(pulls: PullRequests): Endpoint[] {
  // Leaves the low numbers to the comments that a test puts there itself.
  let lastId = 1_000_000;

  function namedComment({ repository, params }: RestCall): { comments: Comment[]; comment: Comment } {
    for (const { comments } of pulls.of(repository)) {
      const comment = comments.find(({ id }) => id === Number(params.comment_id));
      if (comment) return { comments, comment };
    }
    throw new Refusal(404, 'Not Found');
  }

  return [
    {
      operation: 'comments.list',
      route: 'GET /repos/{owner}/{repo}/issues/{issue_number}/comments',
      needs: 'pull-requests: read',
      handle: (call) => page(call, pulls.named(call).comments, (shown) => shown.map((one) => commentJson(call, one))),
    },
    {
      operation: 'comments.create',
      route: 'POST /repos/{owner}/{repo}/issues/{issue_number}/comments',
      needs: 'pull-requests: write',
      handle(call) {
        const comment = { id: ++lastId, author: 'github-actions[bot]', body: call.body.body as string };
        pulls.named(call).comments.push(comment);
        return { status: 201, json: commentJson(call, comment) };
      },
    },
    {
      operation: 'comments.update',
      route: 'PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}',
      needs: 'pull-requests: write',
      handle(call) {
        const { comment } = namedComment(call);
        comment.body = call.body.body as string;
        return { status: 200, json: commentJson(call, comment) };
      },
    },
    {
      operation: 'comments.delete',
      route: 'DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}',
      needs: 'pull-requests: write',
      handle(call) {
        const { comments, comment } = namedComment(call);
        comments.splice(comments.indexOf(comment), 1);
        return { status: 204 };
      },
    },
    {
      operation: 'labels.add',
      route: 'POST /repos/{owner}/{repo}/issues/{issue_number}/labels',
      needs: 'pull-requests: write',
      handle(call) {
        const pull = pulls.named(call);
        pull.labels = [...new Set([...pull.labels, ...(call.body.labels as string[])])];
        return { status: 200, json: pull.labels.map((name) => labelJson(call, name)) };
      },
    },
    {
      operation: 'labels.remove',
      route: 'DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}',
      needs: 'pull-requests: write',
      handle(call) {
        const pull = pulls.named(call);
        if (!pull.labels.includes(call.params.name ?? '')) throw new Refusal(404, 'Label does not exist');
        pull.labels = pull.labels.filter((name) => name !== call.params.name);
        return { status: 200, json: pull.labels.map((name) => labelJson(call, name)) };
      },
    },
  ];
}
