import { readdirSync, rmSync } from 'node:fs';
import { beforeEach, describe, expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { messages, passed } from '../support/index.ts';
import { NO_COMMIT, push, startProject } from './support.ts';

let box, origin, run, changed, start;

beforeEach(async () => {
  ({ box, origin, run, changed } = await startProject());
  start = origin.commit({ 'src/old': 'old', 'docs/page': '' });
});

/** Two commits on `topic`, after which main moves on. */
function branchOff() {
  origin.git('checkout', '--quiet', '-b', 'topic');
  const [first, head] = [origin.commit({ one: '' }), origin.commit({ two: '' })];
  origin.git('checkout', '--quiet', 'main');
  origin.commit({ 'on-main': '' });
  return { first, head, main: origin.commit() };
}

async function expectEverything(github, reason, options) {
  const filters = 'src: src/**\ngone: [deleted: "**"]';
  const result = passed(await run(github, { filters, 'list-files': 'json' }, options));
  expect(result.outputs).toMatchObject({
    undetermined: 'true',
    empty: 'false',
    src: 'true',
    gone: 'true',
    gone_files: '[]',
  });
  expect(messages(result, 'warning')).toEqual([expect.stringMatching(`^Everything is selected[^]*${reason}`)]);
  return result.outputs;
}

describe('a push', () => {
  test.each([
    [1, ''],
    [0, 'main'],
    [null, '${{ github.sha }}'],
  ])('counts all its commits, with a checkout of depth %s and the ref %j', async (depth, ref) => {
    origin.commit({ 'src/old': null, 'src/new': 'old' });
    const sha = origin.commit({ b: '' });
    origin.commit({ 'pushed-later': '' });
    expect(await changed(push(start, sha), { ref }, { depth })).toEqual(['b', 'src/new', 'src/old']);
    expect(readdirSync(box.folders.temp).filter((name) => name.startsWith('pitcrew-'))).toEqual([]);
  });

  test('by force counts what it took away, and selects everything once that is lost', async () => {
    const before = origin.commit({ dropped: '' });
    origin.git('reset', '--quiet', '--hard', start);
    const event = push(before, origin.commit({ kept: '' }));
    expect(await changed(event)).toEqual(['dropped', 'kept']);
    origin.git('reflog', 'expire', '--expire=now', '--all');
    origin.git('gc', '--quiet', '--prune=now');
    expect((await expectEverything(event, before)).src_files).toBe('["src/old"]');
  });

  test('to a branch counts from where it left main, or from the last push if base names it', async () => {
    const { first, head } = branchOff();
    expect(await changed(push(first, head, 'topic'), { 'initial-fetch-depth': 1 })).toEqual(['one', 'two']);
    expect(await changed(push(first, head, 'topic'), {}, { depth: null })).toEqual(['one', 'two']);
    expect(await changed(push(first, head, 'topic'), { base: '${{ github.ref }}' })).toEqual(['two']);
    expect(await changed(push(first, head, 'topic'), { base: 'origin/topic' })).toEqual(['two']);
  });

  test('that makes a branch is compared with main, and the very first adds every file', async () => {
    expect(await changed(push(NO_COMMIT, start))).toEqual(['docs/page', 'src/old']);
    const event = push(NO_COMMIT, branchOff().head, 'topic');
    for (const base of ['', 'topic', NO_COMMIT]) expect(await changed(event, { base })).toEqual(['one', 'two']);
  });

  test('is compared without the remote if the checkout is whole', async () => {
    const { first, head } = branchOff();
    const then = (clone) => clone.git('remote', 'set-url', 'origin', box.path('none'));
    expect(await changed(push(first, head, 'topic'), {}, { depth: 0, then })).toEqual(['one', 'two']);
    await expectEverything(push(first, head, 'topic'), 'git failed', { then });
  });
});

describe('a pull request', () => {
  let pull, event, main;

  beforeEach(() => {
    const commits = branchOff();
    main = commits.main;
    origin.git('checkout', '--quiet', '--detach');
    origin.git('update-ref', 'refs/pull/7/merge', origin.merge('topic'));
    // The event's base is stale: the test merge stands on a newer commit.
    const ends = { head: { ref: 'topic', sha: commits.head }, base: { ref: 'main', sha: start } };
    pull = box.services.github.pulls.add({ number: 7, ...ends });
    const sha = origin.git('rev-parse', 'HEAD');
    event = {
      event_name: 'pull_request',
      ref: 'refs/pull/7/merge',
      sha,
      event: { pull_request: { number: 7, ...ends } },
    };
  });

  const permissions = { 'pull-requests': 'read' };
  const many = (count) => Array.from({ length: count }, (_, n) => `many/${n}`);

  test('is read from the API, page by page, with no checkout', async () => {
    pull.files = many(250).map((filename) => ({ filename, status: 'changed' }));
    pull.files.push(
      { filename: 'new', status: 'renamed', previous_filename: 'old' },
      { filename: 'x', status: 'removed' },
    );
    const filters = 'a: [added: "**"]\nd: [deleted: "**"]\nm: [modified: "**"]';
    const { outputs } = passed(await run(event, { filters, 'list-files': 'csv' }, { depth: null, permissions }));
    expect(outputs).toMatchObject({ a_files: 'new', d_files: 'old,x', m_count: '250' });
  });

  test('beyond 3,000 files is still listed whole', async () => {
    origin.git('checkout', '--quiet', 'topic');
    const head = origin.commit(Object.fromEntries(many(3100).map((name) => [name, ''])));
    pull.head.sha = head;
    const names = [...many(3100), 'one', 'two'].sort();
    pull.files = names.map((filename) => ({ filename }));
    event.event.pull_request.changed_files = names.length;
    const target = { ...event, event_name: 'pull_request_target', sha: main };
    expect(await changed(target, {}, { depth: null, permissions })).toEqual(names);
    expect(box.services.traffic.calls()).toEqual([]);
    // Not every event has the count. Thirty pages of replies need no second check against the schema.
    delete event.event.pull_request.changed_files;
    box.services.github.observers.length = 0;
    expect(await changed(target, {}, { permissions })).toEqual(names);
  });

  test('is not blamed for what the base gained', async () => {
    expect(await changed(event, { token: '' })).toEqual(['one', 'two']);
    pull.base.sha = main;
    expect(await changed(event, { token: '' }, { checkedOut: pull.head.sha })).toEqual(['one', 'two']);
  });

  test('without a token is compared with base, if that is set', async () => {
    expect(await changed(event, { token: '', base: start })).toEqual(['on-main', 'one', 'two']);
  });

  test("on a re-run is compared as of the event, not as of the API's newer commit", async () => {
    Object.assign(pull, { head: { ref: 'topic', sha: 'f'.repeat(40) }, files: [{ filename: 'newer' }] });
    expect(await changed(event, {}, { permissions })).toEqual(['one', 'two']);
  });

  test('falls back from the API to git, and from git to everything', async () => {
    expect(await changed(event)).toEqual(['one', 'two']);
    rmSync(origin.folder, { recursive: true });
    await expectEverything(event, 'pull-requests: read', { depth: null });
  });
});

test('a merge queue counts its own entry, or with base all that wait before it', async () => {
  branchOff();
  origin.git('checkout', '--quiet', '-b', 'gh-readonly-queue/main/pr-7');
  const base_sha = origin.commit({ earlier: '' });
  const sha = origin.merge('topic');
  const ref = 'refs/heads/gh-readonly-queue/main/pr-7';
  const event = { event_name: 'merge_group', ref, sha, event: { merge_group: { base_sha, head_sha: sha } } };
  for (const base of ['', ref]) expect(await changed(event, { base })).toEqual(['one', 'two']);
  expect(await changed(event, { base: 'refs/heads/main' })).toEqual(['earlier', 'one', 'two']);
});

test('a schedule, a tag and an unrelated branch select everything', async () => {
  await expectEverything({ event_name: 'schedule', sha: start }, 'names no earlier commit of main');
  await expectEverything({ ...push(NO_COMMIT, start), ref: 'refs/tags/v1' }, 'a tag has no earlier state');
  origin.git('checkout', '--quiet', '--orphan', 'pages');
  await expectEverything(push(NO_COMMIT, origin.commit(), 'pages'), 'no history in common');
});

test('base and ref take branches, tags and ancestors, and a misspelt one is an error', async () => {
  origin.git('tag', '--annotate', '--message', 'v1', 'v1');
  const { head, main } = branchOff();
  const manual = { event_name: 'workflow_dispatch', sha: main };
  expect(await changed(manual, { ref: 'topic', base: 'origin/main' })).toEqual(['one', 'two']);
  expect(await changed(manual, { base: 'v1' })).toEqual(['on-main']);
  expect(await changed({ ...manual, sha: head }, { base: 'HEAD~1' })).toEqual(['two']);
  expect(messages(await run(manual, { filters: 'a: b', base: '--mian' }), 'error')).toEqual([
    'Input "base" is "--mian": expected a branch, a tag or a full commit SHA.',
  ]);
});

test('base HEAD finds what is not committed', async () => {
  const then = (clone) => writeFiles(clone.folder, { 'src/old': 'edited' });
  expect(await changed(push(NO_COMMIT, start), { base: 'HEAD' }, { then })).toEqual(['src/old']);
});
