import { orUndefined } from '@pitcrew/toolkit';
import type { Route } from '../http/routes.ts';
import type { Jobs } from '../jobs.ts';

/** For the rest of GitHub's API. A 404 would make a caller believe that what it asked for does not exist. */
export function unservedRoutes(jobs: Jobs): Route[] {
  return ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => ({
    operation: 'unknown',
    method,
    path: /^\/api\//,
    handle(request) {
      const call = `${method} ${request.url.pathname.replace(/^\/api(\/v3)?/, '')}`;
      const job = orUndefined(() => jobs.authenticate(request, 'githubToken'));
      if (job && !job.unservedCalls.includes(call)) job.unservedCalls.push(call);
      return { status: 501, json: { message: `Pitcrew's local GitHub API does not serve ${call}.` } };
    },
  }));
}
