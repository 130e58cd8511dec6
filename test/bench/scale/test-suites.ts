const range = (length, make) => Array.from({ length }, (_, n) => make(n));
const fileAt = (n) => `test/area-${n % 100}/case-${n}.t`;
const emptyFiles = (count) => Object.fromEntries(range(count, (n) => [fileAt(n), '']));
const report = (tests, files) =>
  `<testsuite>${range(tests, (n) => `<testcase name="test ${n}" file="${fileAt(n % files)}" time="0.1"/>`).join('\n')}</testsuite>`;

function coverage(sources) {
  const byLine = (make) => Object.fromEntries(range(40, (line) => [line, make(line)]));
  const statementMap = byLine((line) => ({ start: { line, column: 0 }, end: { line, column: 9 } }));
  const data = { statementMap, s: byLine((line) => line % 3), fnMap: {}, f: {}, branchMap: {}, b: {} };
  return JSON.stringify(Object.fromEntries(range(sources, (n) => [`src/${n}.js`, data])));
}

function pullRequest(box, commits, body = '') {
  const messages = range(commits, (n) => ({ message: `fix: part ${n}` }));
  box.services.github.pulls.add({ number: 7, title: 'fix: x', body, commits: messages });
  return {
    with: { 'check-commits': true },
    permissions: { 'pull-requests': 'read' },
    github: { event_name: 'pull_request', event: { pull_request: { number: 7, title: 'fix: x' } } },
  };
}

export default [
  {
    name: 'test-plan, with timings',
    usual: '2,000 files',
    action: 'actions/test-plan',
    job: (_, times) => ({
      files: {
        ...emptyFiles(2000 * times),
        't.json': Object.fromEntries(range(2000 * times, (n) => [fileAt(n), n % 9])),
      },
      with: { files: 'test/**/*.t', timings: 't.json', 'max-shards': 256 },
    }),
  },
  {
    name: 'test-shard, reading a report',
    usual: '1,000 files, 10,000 tests',
    action: 'actions/test-shard',
    job: (_, times) => ({
      files: { ...emptyFiles(1000 * times), written: report(10_000 * times, 1000 * times) },
      with: {
        index: 1,
        total: 1,
        files: 'test/**/*.t',
        command: 'cp written r.xml # $PITCREW_FILES',
        reports: 'r.xml',
      },
    }),
  },
  {
    name: 'test-merge, JUnit',
    usual: '10,000 tests',
    action: 'actions/test-merge',
    job: (_, times) => ({ files: { 'r.xml': report(10_000 * times, 1000 * times) }, with: { reports: 'r.xml' } }),
  },
  {
    name: 'test-merge, coverage of two shards',
    usual: '300 source files',
    action: 'actions/test-merge',
    job: (_, times) => ({
      files: { 'r.xml': report(1, 1), '1.json': coverage(300 * times), '2.json': coverage(300 * times) },
      with: { reports: 'r.xml', coverage: '*.json' },
    }),
  },
  {
    name: 'semantic-pr',
    usual: '25 commits, 6 KB of description',
    action: 'actions/semantic-pr',
    job: (box, times) => pullRequest(box, 25 * times, 'a <!-- ``` b'.repeat(500 * times)),
  },
  {
    name: 'test-plan',
    limit: '256 shards',
    action: 'actions/test-plan',
    job: () => ({ with: { shards: 257 } }),
    refusal: /Input "shards" is "257"/,
  },
  {
    name: 'test-merge',
    limit: '32 MB in one attribute',
    action: 'actions/test-merge',
    job: () => ({ files: { 'r.xml': `<testsuite name="${'x'.repeat(40e6)}"/>` }, with: { reports: 'r.xml' } }),
    refusal: /more than 32 MB/,
  },
  {
    name: 'semantic-pr',
    limit: '250 commits',
    action: 'actions/semantic-pr',
    job: (box) => pullRequest(box, 251),
    refusal: /Cannot check all 251 commits/,
  },
];
