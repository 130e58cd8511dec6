import { expect, test } from '@jest/globals';
import { passed, sandbox } from '../support/index.ts';
import { errorsOf, reported } from './support.ts';

const REPORT = `<testsuites><testsuite name="s">
  <testcase name="fine" file="src/a.test.js" time="61"/>
  <testcase name="&lt;b&gt;&#10;::warning::x ##[warning]y" file="src/b.test.js" line="2">
    <failure message="no">Error: no&#10;  at f (/ci/src/b.test.js:14:3)</failure>
  </testcase>
  <testcase name="wobbly"><flakyFailure message="once"/></testcase>
  <testcase name="later"><skipped/></testcase>
</testsuite></testsuites>`;
const PASSING = '<testsuite><testcase name="a"/></testsuite>';
const lcov = (first, second) => `SF:x.c\nDA:1,${first}\nDA:2,${second}\nDA:3,0\nend_of_record\n`;

async function merge(inputs, files) {
  const box = await sandbox();
  return { box, ...(await box.runAction('actions/test-merge', { with: inputs, files, permissions: {} })) };
}

test('reports on files on disk, with no token and no service', async () => {
  const result = await merge(
    { reports: '*.xml', 'working-directory': 'app' },
    { 'app/[1].xml': Buffer.from(`\ufeff${REPORT.replaceAll('\n', '\r\n')}`, 'utf16le') },
  );
  expect(result.outcome).toBe('failure');
  expect(result.outputs).toMatchObject({ tests: '4', passed: '2', failed: '1', skipped: '1', flaky: '1' });
  expect(result.annotations).toMatchObject([
    { level: 'error', file: 'app/src/b.test.js', line: 14, message: expect.stringContaining('Error: no') },
    { level: 'error', message: '1 test failed.' },
  ]);
  expect(result.summary).toMatch(/Failures.*&lt;b&gt;.*Flaky tests.*wobbly.*Slowest files.*a\.test\.js.*1 min 1 s/s);
  expect(reported(result)).toHaveLength(4);
  expect(result.box.services.traffic.calls()).toEqual([]);
});

test('may write its report over one that it reads', async () => {
  const result = passed(
    await merge({ reports: '*.xml', 'output-directory': '.' }, { 'junit.xml': PASSING, 'z.xml': PASSING }),
  );
  expect(result.box.read('junit.xml')).toContain('<testsuites tests="2" failures="0"');
});

test.each([
  [{}, {}, 'Input "reports" matches no file'],
  [{}, { 'a.xml': PASSING, 'b.xml': REPORT.slice(0, 90) }, 'Cannot read the report b.xml: it is cut off.'],
  [{}, { 'a.xml': '<testsuites/>' }, 'The reports have no test in them.'],
  [{ 'coverage-threshold': 80 }, { 'a.xml': PASSING }, 'there is no coverage'],
  [{ 'coverage-threshold': '80,5' }, {}, 'expected a percentage such as 80.5'],
  [{ needs: 'Object' }, {}, 'Input "needs" is "Object": expected ${{ toJSON(needs) }}.'],
])('%j with %j is no pass', async (inputs, files, message) => {
  expect(errorsOf(await merge({ reports: '*.xml', ...inputs }, files))).toContain(message);
});

test.each([
  ['66.6', ''],
  ['lines: 67%', 'Coverage of lines is 66.66%, below the threshold of 67%.'],
  ['lines: 1\nbranches: 1', '"coverage-threshold" names branches, but the coverage counts none.'],
])('the threshold %j applies after the merge', async (threshold, message) => {
  const files = { 'a.xml': PASSING, '1.info': lcov(1, 0), '2.info': lcov(0, 1) };
  expect(errorsOf(await merge({ reports: 'a.xml', coverage: '*.info', 'coverage-threshold': threshold }, files))).toBe(
    message,
  );
});
