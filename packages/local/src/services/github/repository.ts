import { repositoryJson } from '@pitcrew/local/payloads';
import type { Endpoint } from './api.ts';

export function repositoryEndpoints(): Endpoint[] {
  return [
    {
      operation: 'repository.get',
      route: 'GET /repos/{owner}/{repo}',
      needs: 'metadata: read',
      handle: ({ apiUrl, repository, job }) => ({
        status: 200,
        json: repositoryJson(apiUrl, repository, job?.github.event.repository?.default_branch),
      }),
    },
  ];
}
