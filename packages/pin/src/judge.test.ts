import { describe, expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { applyRewrites } from './edits.ts';
import { judge } from './judge.ts';
import { parseReference } from './reference.ts';
import { Remote } from './remote.ts';
import { findUses } from './uses.ts';

// A capital letter in angle brackets stands for a SHA.
const expand = (text) => text.replace(/<(\w)>/g, (_, letter) => letter.charCodeAt(0).toString(16).repeat(20));
const REFS = {
  A: 'v1.0.0 v1.0',
  B: 'v1 v1.9 v1.9.0 v1.9.0-rc.1 v1.9.1',
  C: 'v2.9.0',
  D: 'v2 v2.10.0 latest',
  E: 'v3.0.0-beta.1',
  F: 'tool/v1.0.0',
  G: 'tool/v1.1.0 20240101',
  H: 'nextest a,b/v1.0.0 a\u0085b/v1.0.0',
};
const listing = [
  ...Object.entries(REFS).flatMap(([at, tags]) => tags.split(' ').map((tag) => `<${at}>\trefs/tags/${tag}`)),
  '<T>\trefs/tags/v0.1.0\n<I>\trefs/tags/v0.1.0^{}',
  '<M>\trefs/heads/main\n<M>\trefs/heads/v2\n<M>\trefs/heads/v7',
];
const taggedAt = new Map([...'IABCD'].map((letter, day) => [expand(`<${letter}>`), day]));
const commits = new Set([...'ABCDEFGHIMU'].map((letter) => expand(`<${letter}>`)));
// The default branch has all but H, and no other commit has a parent.
const reachableFrom = async (revisions) =>
  new Set(revisions.includes('HEAD') ? [...commits].filter((sha) => sha !== expand('<H>')) : revisions);
const history = { commits: async () => commits, taggedAt: async () => taggedAt, reachableFrom };
const remote = new Remote(expand(listing.join('\n')), history);

async function apply(written, update) {
  const head = 'jobs:\n j:\n  uses: o/r@';
  const text = head + expand(written);
  const [use] = findUses(text, 'f.yml');
  const { problem, rewrite } = await judge(parseReference(use.value), use.comment.text, remote, update);
  return { problem, result: applyRewrites(text, rewrite ? [[use, rewrite]] : []).slice(head.length) };
}

describe('fix', () => {
  test.each([
    ['v1', '<B> # v1.9.1', /not pinned/],
    ['v1.9.0', '<B> # v1.9.0', /not pinned/],
    ['v1.9.0-rc.1', '<B> # v1.9.0-rc.1', /not pinned/],
    ['v2', '<D> # v2.10.0', /not pinned/],
    ['refs/heads/main', '<M> # main', /not pinned/],
    ['v7', '<M> # v7', /not pinned/],
    ['latest', '<D> # v2.10.0', /not pinned/],
    ['nextest', '<H> # nextest', /not pinned/],
    ['tool/v1.1.0', '<G> # tool/v1.1.0', /not pinned/],
    ['v0.1.0', '<I> # v0.1.0', /not pinned/],
    ['5555555', '<U>', /not pinned/],
    ['v1 # v1.0.0', '<B> # v1.9.1', /not pinned/],
    ['v1 # 2 jobs need this', '<B> # v1.9.1 # 2 jobs need this', /not pinned/],
    ['v1 # 3.11 is the oldest Python', '<B> # v1.9.1 # 3.11 is the oldest Python', /not pinned/],
    ['v9', 'v9', /no such tag or branch/],
    ['<A> # v1', '<A> # v1.0.0', /says v1, which is commit 4242/],
    ['<A> #v1.9.0, see #12', '<A> #v1.0.0, see #12', /says v1.9.0.*is v1.0.0/],
    ['<A> # tag=v5.0.0', '<A> # tag=v1.0.0', /no tag of o\/r/],
    ['<U> # v1.0.0', '<U> # v1.0.0', /has no version tag/],
    ['<T> # v0.1.0', '<I> # v0.1.0', /tag object/],
    ['<X> # v1.0.0', '<X> # v1.0.0', /on no branch or tag/],
    ['<X> # main', '<X> # main', /from a fork/],
    ['<X> # nextest', '<H> # nextest', /rebuilt since/],
    ['<A>', '<A> # v1.0.0', undefined],
    ['<B> # v1', '<B> # v1.9.1', undefined],
    ['<B> # ratchet:o/r@v1.9.0', '<B> # ratchet:o/r@v1.9.0', undefined],
    ['<A> # main', '<A> # main', undefined],
    ['<U> # v7', '<U> # v7', undefined],
    ['<U> # latest that works', '<U> # latest that works', undefined],
  ])('%s becomes %s', async (written, wanted, problem) => {
    expect(await apply(written)).toEqual({
      result: expand(wanted),
      problem: problem && expect.stringMatching(problem),
    });
  });
});

describe('update', () => {
  test.each([
    ['<A> # v1.0.0', {}, '<D> # v2.10.0'],
    ['v1', {}, '<D> # v2.10.0'],
    ['<A> # v1.0.0 # keep', { maxBump: 'minor' }, '<B> # v1.9.1 # keep'],
    ['<A> # v1.0.0', { maxBump: 'patch' }, '<A> # v1.0.0'],
    ['<A> # v1.0.0', { notAfter: 3 }, '<C> # v2.9.0'],
    ['<C> # v2.9.0', { notAfter: 0 }, '<C> # v2.9.0'],
    ['<E> # v3.0.0-beta.1', {}, '<E> # v3.0.0-beta.1'],
    ['<F> # tool/v1.0.0', {}, '<G> # tool/v1.1.0'],
    ['<U>', {}, '<U>'],
    ['<U> # v1', { maxBump: 'minor' }, '<B> # v1.9.1'],
    ['<A> # main', {}, '<A> # main'],
    ['main', {}, '<M> # main'],
    ['<X> # v1.0.0', {}, '<X> # v1.0.0'],
  ])('%s with %j becomes %s', async (written, rules, wanted) => {
    expect((await apply(written, { maxBump: 'major', ...rules })).result).toBe(expand(wanted));
  });
});

test('a second run changes nothing, and finds no problem that the first has fixed', async () => {
  const names = [...Object.values(REFS).join(' ').split(' '), 'main', 'v7', 'v9'];
  const refs = fc.constantFrom(...names, ...[...'ABCDEFGHIMTUX'].map((letter) => `<${letter}>`), '5555555');
  const comments = fc.array(fc.constantFrom(...names, '#', 'tag=v1', 'note'), { maxLength: 3 });
  const rules = fc.constantFrom(undefined, { maxBump: 'major' }, { maxBump: 'minor', notAfter: 2 });
  await fc.assert(
    fc.asyncProperty(refs, comments, rules, async (ref, words, update) => {
      const written = words.length > 0 ? `${ref} # ${words.join(' ')}` : ref;
      const first = await apply(written, update);
      const second = await apply(first.result, update);
      expect(second.result).toBe(first.result);
      if (first.result !== expand(written)) expect(second.problem).toBeUndefined();
    }),
    { numRuns: 1500 },
  );
});

test.each([
  ['./', 'pinned'],
  ['./.github/actions/a', 'pinned'],
  ['$/actions/a', 'pinned'],
  [`docker://a:1@sha256:${'0'.repeat(64)}`, 'pinned'],
  ['docker://a:1', 'unpinned-image'],
  ['a/b', 'malformed'],
  ['a/..@v1', 'malformed'],
  ['../a@v1', 'malformed'],
  ['-a/b@v1', 'malformed'],
  ['a/b@${{matrix.v}}', 'malformed'],
  ['a/.github/.github/workflows/w.yml@release/v1', 'repository'],
])('%s is %s', (value, kind) => {
  expect(parseReference(value).kind).toBe(kind);
});
