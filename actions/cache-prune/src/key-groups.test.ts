// Every key here comes from the code that makes it, so that a new shape cannot go unnoticed.
import { expect, test } from '@jest/globals';
import { indexName, KEY_PREFIX, stamp } from '@pitcrew/docker/keys';
import { digest, keysOf, storeKeys, treeKeys } from '@pitcrew/install/keys';
import { newTimingsKey, runPrefix } from '@pitcrew/sharding/keys';
import { newRevision } from '../../../packages/toolkit/src/cache/keys.ts';
import { mountSeries } from '../../docker-build/src/mounts/stored-mounts.ts';
import { findKeyGroup } from './key-groups.ts';

// A user's words can look like the hashes and dates around them.
const PREFIXES = [undefined, 'Mine-0123abcd', 'v-2026-12-20'];

const installation = (ecosystem, scope, lockfile) => ({
  ...{ ecosystem, manager: ecosystem, directory: process.cwd(), scope: [scope], downloads: lockfile },
  parts: { system: 'debian', lockfile },
});
const content = (kind, save) => `${kind}-${digest(save, 64)}`;
const dockerScope = (scope) => ({ parts: ['image', 'variant', scope].map((part) => digest(part, 12)), toolchain: 'a' });

function timingsKey(suite, runId) {
  process.env.GITHUB_RUN_ID = String(runId);
  return newTimingsKey(suite);
}

/** Each makes the key of one save in one scope. */
const MAKERS = {
  ...Object.fromEntries(
    ['npm', 'pip'].flatMap((ecosystem) =>
      PREFIXES.flatMap((prefix) => {
        const settings = { 'cache-key-prefix': prefix };
        const subject = (scope, save) => installation(ecosystem, scope, save);
        return Object.entries({
          // The first release wrote no key for patching, and later ones write both.
          tree: (scope, save) => treeKeys(subject(scope, save), settings, save > 1 ? ['lockfile'] : undefined),
          store: (scope, save) => storeKeys(subject(scope, save), settings),
          tool: (scope, save) => keysOf('tool', subject(), settings, scope, [digest(save)]),
        }).map(([kind, make]) => [`${ecosystem} ${kind}, prefix ${prefix}`, (...args) => make(...args).key]);
      }),
    ),
  ),
  timings: (scope, save) => timingsKey(`unit-${digest(scope)}`, 1000 ** save),
  'a layer index': (scope, save) =>
    KEY_PREFIX + indexName(['index', ...dockerScope(scope).parts].join('-'), [content('layer', save)]),
  'a mount index': (scope, save) =>
    KEY_PREFIX + indexName(mountSeries(dockerScope(scope), { hash: 'b' }), [content('pieces', save)]),
};

test.each(Object.entries(MAKERS))('%s: the saves of one scope are one group, revisions too', (_, make) => {
  const [first, ...later] = [make('a', 1), make('a', 2), make('a', 4), newRevision(make('a', 3))].map(findKeyGroup);
  expect(first.supersedes).toBe(true);
  expect(later).toEqual([first, first, first]);
  expect(findKeyGroup(make('b', 1)).name).not.toBe(first.name);
});

test('no two kinds of entry share a group', () => {
  const names = Object.values(MAKERS).map((make) => findKeyGroup(make('a', 2)).name);
  expect(new Set(names).size).toBe(names.length);
});

test.each(['layer', 'pack', 'pieces'])("Docker's %s entries supersede nothing", (kind) => {
  const groups = [content(kind, 1), `${content(kind, 2)}-${stamp()}`].map((name) => findKeyGroup(KEY_PREFIX + name));
  expect(groups).toEqual(Array(2).fill({ name: `${KEY_PREFIX}${kind}-*`, supersedes: false }));
});

test("a run's plan and results do not replace those of another run", () => {
  expect(findKeyGroup(`${runPrefix('tests')}plan-1.json.gz`)).toEqual({ name: 'pitcrew-run-*', supersedes: false });
});
