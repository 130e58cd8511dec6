import type { Value } from '../expressions/evaluate.ts';

const SCOPES = [
  'actions',
  'attestations',
  'checks',
  'contents',
  'deployments',
  'discussions',
  'issues',
  'packages',
  'pages',
  'pull-requests',
  'security-events',
  'statuses',
];

/** What the job's token may do. Without `permissions:` it gets GitHub's restricted default. */
export function permissionsOf(declared: Value): Record<string, string> {
  if (declared === null) return { contents: 'read', packages: 'read' };
  if (typeof declared === 'object') return declared as Record<string, string>;
  const level = declared === 'write-all' ? 'write' : 'read';
  return {
    ...Object.fromEntries(SCOPES.map((scope) => [scope, level])),
    ...(level === 'write' && { 'id-token': level }),
  };
}
