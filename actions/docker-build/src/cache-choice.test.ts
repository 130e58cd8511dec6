import { afterEach, expect, jest, test } from '@jest/globals';
import { carriesMounts, chooseCache } from './cache-choice.ts';

afterEach(() => jest.restoreAllMocks());

const OWN = { 'cache-from': ['type=registry,ref=a'] };

test.each([
  ['push', 'refs/heads/main', {}, 'layers', true],
  ['push', 'refs/heads/main', OWN, 'own', true],
  ['push', 'refs/tags/v1', {}, 'none', false],
  ['push', 'refs/tags/v1', { save: 'true' }, 'none', false],
  ['push', 'refs/tags/v1', OWN, 'own', false],
  ['push', 'refs/tags/v1', { cache: 'gha' }, 'gha', true],
  ['workflow_dispatch', 'refs/tags/v1', {}, 'none', false],
  ['release', 'refs/tags/v1', {}, 'none', false],
  ['pull_request_target', 'refs/heads/main', {}, 'none', false],
  ['workflow_run', 'refs/heads/main', {}, 'none', false],
])('%s on %s with %j has the cache %s, and mounts: %s', (event, ref, inputs, kind, hasMounts) => {
  jest.replaceProperty(process, 'env', { GITHUB_EVENT_NAME: event, GITHUB_REF: ref });
  const settings = { cache: 'auto', 'cache-mounts': true, 'cache-from': [], 'cache-to': [], ...inputs };
  expect([chooseCache(settings), carriesMounts(settings, kind)]).toEqual([kind, hasMounts]);
});
