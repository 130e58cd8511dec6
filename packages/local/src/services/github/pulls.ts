import { pullJson, type PullRequest } from '@pitcrew/local/payloads';
import { Refusal } from '../http/routes.ts';
import type { Endpoint, RestCall } from './api.ts';
import { page } from './paging.ts';

export class PullRequests {
  readonly #pulls: PullRequest[] = [];
  /** Those that came from a run's event, by their record here. */
  readonly #ofEvents = new Map<PullRequest, PullRequest>();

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

  /** Adds the pull request of a run. It replaces an earlier run's, but not one that a test has added. */
  addFromEvent(pull: PullRequest): void {
    const known = this.of(pull.repository).find(({ number }) => number === pull.number);
    if (known && (this.#ofEvents.get(known) ?? pull) === pull) return;
    const record = known ? Object.assign(known, pull, { comments: known.comments }) : this.add(structuredClone(pull));
    this.#ofEvents.set(record, pull);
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
