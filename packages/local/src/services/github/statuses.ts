import { fields, timestamp, userJson } from '@pitcrew/local/payloads';
import type { Endpoint } from './api.ts';

export interface CommitStatus {
  sha: string;
  state: string;
  context: string;
  description: string | null;
}

export function statusEndpoints(statuses: CommitStatus[]): Endpoint[] {
  return [
    {
      operation: 'statuses.create',
      route: 'POST /repos/{owner}/{repo}/statuses/{sha}',
      needs: 'statuses: write',
      handle({ params, body, url, apiUrl }) {
        const status = { context: 'default', description: null, ...body, sha: params.sha } as CommitStatus;
        const id = statuses.push(status);
        const json = {
          ...fields('avatar_url target_url', null),
          ...fields('created_at updated_at', timestamp(0)),
          ...{ id, node_id: `SC_${id}`, url: url.href, creator: userJson(apiUrl, 'github-actions[bot]') },
          ...status,
        };
        return { status: 201, json };
      },
    },
  ];
}
