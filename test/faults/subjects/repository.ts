import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect } from '@jest/globals';
import { Repository } from '../../support/git-repository.ts';
import { api, git, startGitServer } from '../services.ts';
import { DISKS_IN_OTHER_ROW, NO_FILES, NO_WORKSPACE, ONLY_READS } from './reasons.ts';

const template = mkdtempSync(path.join(tmpdir(), 'pitcrew-faults-'));
afterAll(() => rmSync(template, { recursive: true, force: true }));
const origin = new Repository(path.join(template, 'server/local/project'));
const first = origin.commit({ 'src/a': '1', 'docs/a': '1' }, 'feat: start');
origin.git('tag', 'v1.0.0');
const sha = origin.commit({ 'src/a': '2' }, 'fix: mend');
const checkout = origin.checkOut(path.join(template, 'checkout'), sha).folder;

/** A job with a shallow checkout of the second commit, from a server of the trial's own. */
async function checkedOut(trial, { github, files, ...job }) {
  cpSync(path.join(template, 'server'), path.join(trial.directory, 'server'), { recursive: true });
  const server_url = await startGitServer(trial);
  const remote = `[remote "origin"]\nurl = ${server_url}/local/project\n`;
  return { ...job, checkout, files: { ...files, '.git/config': remote }, github: { sha, server_url, ...github } };
}

function pullRequest({ services }, title) {
  const ends = { head: { ref: 'topic', sha, repo: { full_name: 'local/project' } }, base: { ref: 'main', sha: first } };
  services.github.pulls.add({ number: 7, title, ...ends, files: [{ filename: 'src/a' }] });
  return { event_name: 'pull_request', event: { pull_request: { number: 7, title, ...ends } } };
}

const filters = { filters: 'src: src/**\ndocs: docs/**' };
const expectSelected =
  (changes, undetermined) =>
  (_, { outcome, outputs }) =>
    expect([outcome, JSON.parse(outputs.changes), outputs.undetermined]).toEqual(['success', changes, undetermined]);
const changes = { action: 'changes', copes: true, expectRight: expectSelected(['src'], 'false') };

const tags = ({ directory }) => readdirSync(path.join(directory, 'server/local/project/.git/refs/tags'));
const releases = ({ services }) => services.github.releases.all.map(({ tag }) => tag);
const release = (inputs) => ({
  action: 'release',
  setUp: (trial) =>
    checkedOut(trial, { permissions: { contents: 'write' }, with: { version: 'v1.0.1', verify: false, ...inputs } }),
  expectRight: (trial, { outcome }) => expect([outcome, tags(trial)]).toEqual(['success', ['v1', 'v1.0.0', 'v1.0.1']]),
});

const WORKFLOW = '.github/workflows/ci.yml';
// It fills a page of the disk, so that a longer text does not fit into its place.
const unpinned = 'on: push\njobs:\n  j:\n    steps:\n      - uses: local/project@v1.0.0\n#'.padEnd(4096, '-');
const pinned = unpinned.replace('@v1.0.0', `@${first} # v1.0.0`);
const workflowIn = ({ workspace }) => readFileSync(path.join(workspace, WORKFLOW), 'utf8');

const entries = ({ services }) => services.cache.entries().map(({ key }) => key);
const comments = ({ services }) => services.github.pulls.of('local/project')[0].comments.length;

export const REPOSITORY = [
  {
    ...changes,
    name: 'changes (pull request)',
    service: api('pulls.files'),
    setUp: (trial) =>
      checkedOut(trial, { with: filters, github: pullRequest(trial), permissions: { 'pull-requests': 'read' } }),
    lacks: { ...ONLY_READS, ...DISKS_IN_OTHER_ROW, quota: undefined },
  },
  {
    ...changes,
    name: 'changes (push)',
    service: git,
    setUp: (trial) => checkedOut(trial, { with: filters, github: { event: { before: first } } }),
    // Without the commit it cannot tell, and selects everything.
    expectCoped: expectSelected(['src', 'docs'], 'true'),
    lacks: { ...ONLY_READS, temp: 'with a checkout it makes no temporary file' },
  },
  {
    ...release(),
    name: 'release (tags)',
    service: git,
    stored: tags,
    expectStored: (trial) => expect(tags(trial)).toHaveLength(3),
    lacks: NO_WORKSPACE,
  },
  {
    ...release({ 'github-release': true }),
    name: 'release (page)',
    service: api('releases.list', 'releases.create', 'contents'),
    stored: releases,
    expectStored: (trial) => expect(releases(trial)).toEqual(['v1.0.1']),
    lacks: DISKS_IN_OTHER_ROW,
  },
  {
    action: 'pin',
    service: git,
    setUp: (trial) => checkedOut(trial, { with: { mode: 'fix' }, files: { [WORKFLOW]: unpinned } }),
    expectRight: (_, result) => expect([result.outcome, workflowIn(result)]).toEqual(['success', pinned]),
    expectFailed: (_, result) => expect(workflowIn(result)).toBe(unpinned),
    lacks: { ...ONLY_READS, temp: 'tags are listed without a download' },
  },
  {
    action: 'cache-prune',
    service: api('caches.list', 'caches.delete', 'actions'),
    setUp({ services }) {
      const entry = { repository: 'local/project', ref: 'refs/heads/main', version: 'v', size: 1 };
      for (const n of [1, 2, 3])
        services.cache.add({ ...entry, key: `npm-100000${n}`, createdAt: n, lastAccessedAt: n });
      return { permissions: { actions: 'write', 'pull-requests': 'read' }, with: { 'keep-latest': 1 } };
    },
    expectRight: (trial, { outcome }) => expect([outcome, entries(trial)]).toEqual(['success', ['npm-1000003']]),
    stored: entries,
    expectStored: (trial) => expect(entries(trial)).toHaveLength(1),
    lacks: NO_FILES,
  },
  {
    action: 'semantic-pr',
    service: api('pulls.get', 'comments.create', 'pull-requests'),
    copes: true,
    setUp: (trial) => ({
      github: pullRequest(trial, 'Mend it'),
      permissions: { 'pull-requests': 'write' },
      with: { comment: true },
    }),
    // The title is wrong, so that there is a comment to write.
    expectRight: (_, { outcome, outputs }) =>
      expect([outcome, outputs.error_message]).toEqual(['failure', expect.stringContaining('Mend it')]),
    stored: comments,
    expectStored: (trial) => expect(comments(trial)).toBe(1),
    lacks: NO_FILES,
  },
];
