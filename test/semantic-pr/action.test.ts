import { beforeEach, describe, expect, test } from '@jest/globals';
import { messages, passed } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';
import { githubSandbox } from '../support/openapi.ts';

const HEAD = 'a'.repeat(40);
const QUEUE = 'b'.repeat(40);
const WRITE = { 'pull-requests': 'write', statuses: 'write' };

let box, pull;

beforeEach(async () => {
  box = await githubSandbox({ defaults: { permissions: { 'pull-requests': 'read' } } });
  pull = box.services.github.pulls.add({ number: 7, title: 'fix: x', head: { ref: 'topic', sha: HEAD } });
});

function pullRequest({ title = pull.title, from = 'local/project', event_name = 'pull_request' } = {}) {
  return { event_name, event: { pull_request: { number: 7, title, head: { sha: HEAD, repo: { full_name: from } } } } };
}

function mergeGroup(message = 'fix: one commit of a rebase') {
  const head_ref = `refs/heads/gh-readonly-queue/release/pr-1-a/pr-7-${HEAD}`;
  return { event_name: 'merge_group', event: { merge_group: { head_ref, head_sha: QUEUE, head_commit: { message } } } };
}

const check = (inputs = {}, options = {}) =>
  box.runAction('actions/semantic-pr', { with: inputs, github: pullRequest(), ...options });

function failure(result) {
  expect([result.outcome, result.outputs.valid]).toEqual(['failure', 'false']);
  expect(messages(result, 'error')).toEqual([result.outputs.error_message]);
  return result.outputs.error_message;
}

test('needs no inputs, and reads the current title and body in one request', async () => {
  Object.assign(pull, { title: 'feat(api): handle f(x): y', body: 'Text\r\n\r\nBREAKING CHANGE: gone' });
  const { outputs, annotations } = passed(await check({}, { github: pullRequest({ title: 'old and wrong' }) }));
  expect(outputs).toEqual({
    ...{ valid: 'true', skipped: 'false', type: 'feat', scope: 'api', subject: 'handle f(x): y' },
    ...{ breaking: 'true', bump: 'major' },
  });
  expect([annotations, box.services.traffic.calls().length]).toEqual([[], 1]);
});

test('a failure suggests the title, and the title stays text', async () => {
  pull.title = 'Feature: <b> ##[warning]x';
  const result = await check();
  expect(failure(result)).toContain('Did you mean: feat: <b> ##[warning]x');
  expect(result.outputs.type).toBe('Feature');
  expect(result.summary).toContain('feat: &lt;b&gt;');
  pull.title = 'Revert "feat!: ##[warning]x"';
  expect(passed(await check())).toMatchObject({ annotations: [], outputs: { type: 'revert', bump: 'patch' } });
});

test('checks any text on any event, and says what is missing without one', async () => {
  const given = { title: 'ops(a): x\n\nBREAKING CHANGE: y', types: 'feat,ops', 'require-scope': true };
  const result = passed(await check(given, { github: {} }));
  expect([result.outputs.bump, box.services.traffic.calls()]).toEqual(['major', []]);
  expect(failure(await check({ ...given, 'check-commits': true }))).toContain('or these inputs: check-commits.');
  expect(failure(await check({}, { github: {} }))).toContain('This push event names no pull request');
});

test('subjectPatternError is the whole message', async () => {
  expect(failure(await check({ subjectPattern: 'y', subjectPatternError: 'Not "{subject}"' }))).toBe('Not "x"');
});

test('a pattern that would never finish is stopped', async () => {
  const result = await check({ title: `fix: ${'a'.repeat(200)}!`, subjectPattern: '(\\w+\\s?)+' });
  expect(failure(result)).toContain('Input "subjectPattern" has the pattern "(\\w+\\s?)+", which was stopped');
});

test('one type that can never match is named, and the others work', async () => {
  const result = passed(await check({ types: 'fix\nnew feature' }));
  expect(messages(result, 'warning')).toEqual([expect.stringContaining('"new feature", which no title can match')]);
});

describe('the token', () => {
  test("that is empty is the job's", async () => {
    expect(passed(await check({ 'github-token': '' })).annotations).toEqual([]);
  });

  test.each([
    ['is missing', { 'github-token': '', 'job-token': '' }, {}, 'there is no token'],
    ['may not read', {}, { permissions: {} }, 'Add "pull-requests: read"'],
    ['in GITHUB_TOKEN is wrong', {}, { env: { GITHUB_TOKEN: 'wrong' } }, 'Bad credentials'],
    [
      'in github-token is wrong',
      { 'github-token': 'wrong' },
      { job: { env: { GITHUB_TOKEN: '${{ github.token }}' } } },
      'Bad credentials',
    ],
    [
      'is sent to a githubBaseUrl that serves nothing',
      { githubBaseUrl: '${{ github.api_url }}/none' },
      {},
      'Cannot read',
    ],
  ])("%s: the event's title counts", async (_, inputs, options, reason) => {
    const result = passed(await check(inputs, { ...options, github: pullRequest({ title: 'docs: old' }) }));
    expect(result.outputs.type).toBe('docs');
    const own = messages(result, 'warning').filter((message) => !message.startsWith('The local GitHub API'));
    expect(own).toEqual([expect.stringMatching(`${reason}[^]*the title in the event`)]);
  });

  test("may not read: a re-run does not trust the old event's title", async () => {
    pull.title = 'wrong by now';
    const github = { ...pullRequest({ title: 'docs: old' }), run_attempt: '2' };
    expect(failure(await check({}, { permissions: {}, github }))).toMatch(/Add "pull-requests: read".*A re-run/s);
  });

  test('in GITHUB_TOKEN alone is enough', async () => {
    const job = { env: { GITHUB_TOKEN: '${{ github.token }}' } };
    const result = await check({ 'github-token': '', 'job-token': '' }, { job, github: pullRequest({ title: 'old' }) });
    expect(passed(result).outputs.type).toBe('fix');
  });
});

describe('in a merge queue', () => {
  test("checks the queued pull request, and reports on the queue's commit", async () => {
    pull.title = 'wrong';
    failure(await check({ wip: true, comment: true }, { github: mergeGroup(), permissions: WRITE }));
    pull.title = 'feat: x';
    passed(await check({ wip: true }, { github: mergeGroup(), permissions: WRITE }));
    const statuses = ['pending', 'success'].map((state) => ({ sha: QUEUE, state }));
    expect(box.services.github.statuses).toMatchObject(statuses);
    expect(pull.comments).toEqual([]);
  });

  test("without a token, takes the title from the queue's commit if it is there", async () => {
    const run = (message) => check({ 'github-token': '', 'job-token': '' }, { github: mergeGroup(message) });
    expect(passed(await run('feat: a (#7)\n\nbody')).outputs.subject).toBe('a');
    expect(passed(await run('Merge pull request #7 from local/topic\n\nfeat: b')).outputs.subject).toBe('b');
    expect(failure(await run())).toContain('does not hold its title');
  });
});

describe('commits', () => {
  test('check-commits names each wrong one, on every page, and leaves merges alone', async () => {
    const good = Array.from({ length: 120 }, (_, n) => ({ message: `fix: ${n}\n\nbody` }));
    pull.commits = [
      { message: 'fixup! fix: x' },
      ...good,
      { message: 'Merge main', parents: 2 },
      { message: 'Fix: z' },
    ];
    const message = failure(await check({ 'check-commits': true }));
    expect(message.match(/^Commit [\da-f]{7} is not valid/gm)).toHaveLength(2);
    expect(message).toContain('Did you mean: fix: z');
    pull.commits = [...good, ...good, ...good];
    expect(failure(await check({ 'check-commits': true }))).toContain('Cannot check all 360 commits');
  });

  test('the only commit must be valid, and can be held to the title', async () => {
    const inputs = { validateSingleCommit: true, validateSingleCommitMatchesPrTitle: true };
    pull.commits = [{ message: 'wrong' }, { message: 'Merge main', parents: 2 }];
    expect(failure(await check(inputs))).toContain('The only commit');
    pull.commits = [{ message: 'feat: other' }];
    expect(failure(await check(inputs))).toContain('It must equal the title, "fix: x"');
    expect(passed(await check({ validateSingleCommit: true })).outputs.type).toBe('fix');
    pull.commits = [{ message: 'fix: x\r\n\r\nbody' }];
    passed(await check(inputs));
    pull.commits = [{ message: 'wrong' }, { message: 'wrong too' }];
    passed(await check(inputs));
  });

  test('that the token may not list fail the step, which names the permission', async () => {
    const denied = await check({ 'check-commits': true }, { permissions: { contents: 'read' } });
    expect(failure(denied)).toMatch(/Cannot list the commits.*Add "pull-requests: read"/);
  });
});

describe('writing back', () => {
  const labels = 'feat: enhancement\nfix: kind/bug fix\nbreaking: type: breaking';

  test('keeps one comment, and removes it once the title is fixed', async () => {
    const others = Array.from({ length: 100 }, (_, id) => ({ id, author: 'local', body: 'Thanks' }));
    pull.comments.push(...others);
    const run = (title) => ((pull.title = title), check({ comment: true }, { permissions: WRITE }));
    failure(await run('Fix: @someone'));
    const [{ id, body }] = pull.comments.slice(100);
    expect(body).toContain('<pre><code>fix: @someone</code></pre>');
    failure(await run('Docs: y'));
    expect(pull.comments.slice(100)).toMatchObject([{ id, body: expect.stringContaining('docs: y') }]);
    const copy = { id: 500, author: 'local', body };
    pull.comments.push(copy);
    passed(await run('docs: y'));
    expect(pull.comments).toEqual([...others, copy]);
  });

  test('odd titles, commits and labels stay text', async () => {
    const odd = Object.values(ODD_TEXT);
    Object.assign(pull, {
      title: `Fix(${ODD_TEXT.html}): ${odd.join(' ').replaceAll('\n', ' ')}`,
      body: odd.join('\n'),
    });
    pull.commits = odd.map((message) => ({ message }));
    const result = await check({ comment: true, 'check-commits': true }, { permissions: WRITE });
    expect(failure(result)).toContain(ODD_TEXT.shell);
    expect(pull.comments).toHaveLength(1);
    expectStaysText(box, result, [pull.comments[0].body]);
    pull.labels = [ODD_TEXT.legacyCommand];
    expect(passed(await check({ ignoreLabels: ODD_TEXT.legacyCommand })).annotations).toEqual([]);
  });

  test('labels follow the type, and others stay', async () => {
    Object.assign(pull, { title: 'feat!: x', labels: ['Kind/Bug fix', 'urgent'] });
    passed(await check({ labels }, { permissions: WRITE }));
    expect(pull.labels).toEqual(['urgent', 'enhancement', 'type: breaking']);
  });

  test('a permission that the workflow forgot fails the step', async () => {
    expect(failure(await check({ labels }))).toContain('Add "pull-requests: write"');
  });

  test("with a fork's token it is skipped, and the check still counts", async () => {
    const run = (event_name) =>
      check(
        { comment: true, labels },
        { permissions: WRITE, github: pullRequest({ from: 'fork/project', event_name }) },
      );
    const notice = (what) => [expect.stringMatching(`${what}.*pull-requests: write.*fork`)];
    expect(messages(passed(await run()), 'notice')).toEqual(notice('labels'));
    pull.title = 'wrong';
    const result = await run();
    failure(result);
    expect([messages(result, 'notice'), pull.comments, pull.labels]).toEqual([notice('comment'), [], []]);
    failure(await run('pull_request_target'));
    expect(pull.comments).toHaveLength(1);
  });

  test('[WIP] is held back by a status, or else by the step', async () => {
    pull.title = '[WIP] anything';
    expect(passed(await check({ wip: true }, { permissions: WRITE })).outputs).toEqual({ skipped: 'true' });
    const context = 'action-semantic-pull-request';
    expect(box.services.github.statuses).toMatchObject([{ sha: HEAD, state: 'pending', context }]);
    expect(failure(await check({ wip: true }))).toContain('statuses: write');
    expect(failure(await check({ wip: true }, { github: pullRequest({ from: 'fork/project' }) }))).toContain('[WIP]');
  });

  test('an ignored label skips the check and releases the status', async () => {
    Object.assign(pull, { title: 'wrong', labels: ['a, b'] });
    const result = passed(await check({ ignoreLabels: 'bot\na, b', wip: true }, { permissions: WRITE }));
    expect([result.outputs, box.services.github.statuses[0].state]).toEqual([{ skipped: 'true' }, 'success']);
  });
});

test('examples/pr-title.yml comments on a wrong title, and labels the corrected one', async () => {
  const run = () => box.runWorkflow('examples/pr-title.yml', { files: { 'README.md': '' }, github: pullRequest() });
  pull.title = 'Fix: x';
  expect([(await run()).outcome, pull.comments.length]).toEqual(['failure', 1]);
  pull.title = 'fix: x';
  passed(await run());
  expect([pull.comments, pull.labels]).toEqual([[], ['bug']]);
});
