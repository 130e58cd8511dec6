import { expect, jest, test } from '@jest/globals';
import { newRevision } from '../../../packages/toolkit/src/cache/keys.ts';
import { fc } from '../../../test/support/index.ts';
import { findKeyGroup } from './key-groups.ts';
import { isConsidered, planDeletions, sizeOf } from './plan.ts';
import { resumeAt } from './rate-limit.ts';

const HASH = '0123456789abcdef'.repeat(4);
const MAIN = 'refs/heads/main';

test.each([
  [`Linux-node-18-${HASH}`, 'linux-node-18-*'],
  [`Linux-nextjs-${HASH}-${HASH}`, 'linux-nextjs-*-*'],
  [`setup-uv-2-x86_64-3.12.4-${HASH}-docs`, 'setup-uv-2-x86_64-3.12.4-*-docs'],
  ['v0-rust-test-Linux-x64-1a2b3c4d-9f8e7d6c', 'v0-rust-test-linux-x64-1a2b3c4d-*'],
  [`gradle-home-v1|Linux|build[${HASH}]-${HASH}`, `gradle-home-v1|linux|build[${HASH}]-*`],
  ['ccache-linux-2026-12-20T04:05:06.789Z', 'ccache-linux-*'],
  ['build-12345678901-2', 'build-*-2'],
  ['tmp-123e4567-e89b-12d3-a456-426614174000', 'tmp-*'],
])('%s is in the group %s', (key, name) => {
  expect(findKeyGroup(key)).toEqual({ name, supersedes: true });
});

test.each([
  `buildkit-blob-1-sha256:${HASH}`,
  `sccache/0/1/2/${HASH}`,
  `gradle-dependencies-v1-${HASH.slice(32)}`,
  HASH,
])('%s supersedes nothing', (key) => {
  expect(findKeyGroup(key).supersedes).toBe(false);
});

test('prefixes select and leave out', () => {
  const considered = (prefixes) => ['npm-a', 'NPM-b', 'pip'].filter((key) => isConsidered(key, prefixes));
  expect([[], ['npm-'], ['!npm-b'], ['npm', '! npm-a']].map(considered)).toEqual([
    ['npm-a', 'NPM-b', 'pip'],
    ['npm-a', 'NPM-b'],
    ['npm-a', 'pip'],
    ['NPM-b'],
  ]);
});

const policy = {
  closedRefs: new Set(),
  keepLatest: Infinity,
  maxBytes: Infinity,
  inUseSince: 100,
  defaultRef: MAIN,
  protectedRef: MAIN,
};
const numbered = (entries) =>
  entries.map((entry, id) => ({ id, ref: MAIN, version: 'v', size: 10, createdAt: id, usedAt: id, ...entry }));
const doomed = (entries, more) =>
  planDeletions(numbered(entries), { ...policy, ...more })
    .map(({ entry }) => entry.id)
    .sort();

test('a revision replaces its key and older revisions, on its own ref and version', () => {
  const entries = [
    { key: newRevision('k') },
    { key: newRevision('k', HASH.slice(0, 16)) },
    { key: 'k' },
    { key: 'k', ref: 'x' },
    { key: 'k', version: 'x' },
  ];
  expect(doomed(entries)).toEqual([0, 2]);
});

test.each([
  ['restored lately', { usedAt: 101 }, { createdAt: 102 }],
  ['saved lately', { createdAt: 101, usedAt: 0 }, { createdAt: 102 }],
  ['restored since a newer one was saved', { usedAt: 50 }, { createdAt: 40 }],
])('an entry that was %s stays until the cache is over its size', (_, older, newer) => {
  const entries = [{ key: 'a-1111111' }, { key: 'a-2222222', ...older }, { key: 'a-3333333', ...newer }];
  expect(doomed(entries, { keepLatest: 1 })).toEqual([0]);
  expect(doomed(entries, { keepLatest: 1, maxBytes: 10 })).toEqual([0, 1]);
});

test('of revisions that S3 dates to the same second, the last one stays', () => {
  const now = jest.spyOn(Date, 'now');
  const entries = [100, 200, 300].map((milliseconds) => {
    now.mockReturnValue(Date.UTC(2026, 0, 1) + milliseconds);
    return { id: 0, key: newRevision('k'), createdAt: 1, usedAt: 1 };
  });
  now.mockRestore();
  const deleted = planDeletions(numbered(entries), policy).map(({ entry }) => entry.key);
  expect(deleted.sort()).toEqual([entries[0].key, entries[1].key]);
});

test('a key that another client still restores stays beside its revision', () => {
  const entries = [
    { key: 'k', usedAt: 102 },
    { key: newRevision('k'), createdAt: 101 },
  ];
  expect([doomed(entries), doomed(entries, { maxBytes: 10 })]).toEqual([[], [0]]);
});

test('max-size takes outdated entries, then the longest unused, and the default branch last', () => {
  const entries = [
    { key: 'only', usedAt: 0 },
    { key: 'a-1111111', usedAt: 9 },
    { key: 'a-2222222', usedAt: 1 },
    { key: 'b', ref: 'topic', usedAt: 5 },
    { key: 'c', ref: 'topic', usedAt: 4 },
  ];
  expect([50, 40, 30, 20, 0].map((maxBytes) => doomed(entries, { maxBytes }))).toEqual([
    [],
    [1],
    [1, 4],
    [1, 3, 4],
    [1, 3, 4],
  ]);
  expect(doomed(entries, { maxBytes: 10, protectedRef: undefined })).toEqual([0, 1, 3, 4]);
});

test('a plan keeps what is protected, meets max-size where it can, wastes nothing and leaves nothing to do', () => {
  const entry = fc.record({
    key: fc
      .tuple(fc.constantFrom('a-', 'b-', 'sccache/'), fc.integer({ min: 1e7, max: 2e7 }))
      .map((parts) => parts.join('')),
    ref: fc.constantFrom(MAIN, 'topic', 'closed'),
    size: fc.integer({ min: 1, max: 50 }),
    usedAt: fc.nat(20),
  });
  const entries = fc.uniqueArray(entry, { selector: ({ key }) => key, maxLength: 30, size: 'max' }).map(numbered);
  fc.assert(
    fc.property(entries, fc.nat(3), fc.nat(400), fc.nat(40), (all, keepLatest, maxBytes, inUseSince) => {
      const given = { ...policy, closedRefs: new Set(['closed']), keepLatest, maxBytes, inUseSince };
      const plan = planDeletions(all, given);
      const left = all.filter((one) => !plan.some(({ entry }) => entry === one));
      const newest = ['a', 'b', 's'].flatMap(
        (start) => all.findLast(({ ref, key }) => ref === MAIN && key[0] === start) ?? [],
      );
      expect(left).toEqual(expect.arrayContaining(newest));
      expect(sizeOf(left)).toBeLessThanOrEqual(Math.max(maxBytes, sizeOf(newest)));
      for (const { entry, reason } of plan) {
        if (reason === 'over max-size') expect(sizeOf(left) + entry.size).toBeGreaterThan(maxBytes);
        if (reason === 'superseded') expect(entry.key).not.toContain('sccache');
        if (reason === 'superseded') expect(entry.usedAt).toBeLessThanOrEqual(inUseSince);
      }
      expect(planDeletions(left, given)).toEqual([]);
      expect(planDeletions(all.toReversed(), given)).toEqual(plan);
    }),
  );
});

test('the wait follows Retry-After, then the reset time, and is a minute if neither is given', () => {
  const limit = (remaining) => ({
    'x-ratelimit-limit': '5000',
    'x-ratelimit-remaining': remaining,
    'x-ratelimit-reset': '900',
  });
  expect(resumeAt({ 'retry-after': '90', ...limit('0') }, true, 0)).toBe(90_000);
  expect([resumeAt(limit('100'), false, 0), resumeAt(limit('101'), false, 0), resumeAt({}, false, 0)]).toEqual([
    900_000, 0, 0,
  ]);
  expect(resumeAt(limit('500'), true, 0)).toBe(60_000);
});
