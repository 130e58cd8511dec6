import type { CacheStore } from '../cache/store.ts';
import type { Route } from '../http/routes.ts';
import type { Jobs } from '../jobs.ts';
import { type Exchange, restRoute } from './api.ts';
import { cacheEndpoints } from './caches.ts';
import { pullContentEndpoints } from './pull-contents.ts';
import { pullConversationEndpoints } from './pull-conversation.ts';
import { pullEndpoints, PullRequests } from './pulls.ts';
import { releaseEndpoints, Releases } from './releases.ts';
import { RateLimit } from './rate-limit.ts';
import { repositoryEndpoints } from './repository.ts';
import { runEndpoints } from './runs.ts';
import { type CommitStatus, statusEndpoints } from './statuses.ts';

/** What the GitHub REST mock holds. A test fills it before a job, and looks at it afterwards. */
export class GitHubState {
  /** Called after every request has been answered. */
  readonly observers: ((exchange: Exchange) => void)[] = [];
  readonly releases = new Releases();
  readonly rateLimit = new RateLimit();
  readonly pulls = new PullRequests();
  /** Oldest first. */
  readonly statuses: CommitStatus[] = [];
}

export function githubRoutes(github: GitHubState, cache: CacheStore, jobs: Jobs): Route[] {
  const endpoints = [
    // One line for each resource.
    ...repositoryEndpoints(),
    ...releaseEndpoints(github.releases),
    ...cacheEndpoints(cache),
    ...runEndpoints(jobs),
    ...pullEndpoints(github.pulls),
    ...pullContentEndpoints(github.pulls),
    ...pullConversationEndpoints(github.pulls),
    ...statusEndpoints(github.statuses),
  ];
  const observe = (exchange: Exchange): void => github.observers.forEach((observer) => observer(exchange));
  return endpoints.map((endpoint) => github.rateLimit.meter(restRoute(endpoint, jobs, observe)));
}
