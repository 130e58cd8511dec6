import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { UserError } from '@pitcrew/toolkit';
import { describeWith, fc, samples } from '../../../../../test/support/index.ts';
import { JUnitWriter, FileOutcomes, readReports, Tally } from '../index.ts';
import { parseSeconds } from './seconds.ts';

const folder = mkdtempSync(path.join(tmpdir(), 'pitcrew-junit-'));
afterAll(() => rmSync(folder, { recursive: true }));

function entries(content, retries?) {
  writeFileSync(path.join(folder, 'r.xml'), content);
  return [...readReports(['r.xml'], folder, retries)];
}
const cases = (...args) => entries(...args).filter(({ kind }) => kind === 'case');
const suite = (body) => `<testsuite name="s">${body}</testsuite>`;

describeWith(samples('junit'))('the public samples', () => {
  test('have the counts that their source page gives', () => {
    const directory = samples('junit');
    const page = readFileSync(path.join(directory, 'SOURCES.md'), 'utf8');
    const rows = [...page.matchAll(/^\| (\S+\.xml) \|.*?\| (\d+) \| (\d+) \| (\d+) \|/gm)];
    const counted = readdirSync(directory)
      .filter((name) => name.endsWith('.xml'))
      .map((file) => {
        const tally = new Tally();
        for (const entry of readReports([file], directory)) if (entry.kind === 'case') tally.add(entry);
        return [file, tally.counts.tests, tally.counts.failed, tally.counts.skipped].join(' ');
      });
    expect(counted.sort()).toEqual(rows.map((row) => row.slice(1).join(' ')).sort());
  });
});

test.each([
  ['UTF-8 with a mark', Buffer.from('\ufeff<?xml version="1.0"?>TEXT'.replace('TEXT', suite('<testcase name="é"/>')))],
  ['UTF-16', Buffer.from(`\ufeff${suite('<testcase name="é"/>')}`, 'utf16le')],
  ['UTF-16BE with no mark', Buffer.from(suite('<testcase name="é"/>'), 'utf16le').swap16()],
  ['Latin-1', Buffer.from(`<?xml version='1.0' encoding='ISO-8859-1'?>${suite('<testcase name="é"/>')}`, 'latin1')],
  [
    'Windows-1252',
    Buffer.from(`<?xml version="1.0" encoding="Cp1252"?>\r${suite('<testcase name="é"/>')}\r`, 'latin1'),
  ],
  ['UTF-8 declared as UTF-16', `\n<?xml version="1.0" encoding="utf-16"?>\r\n${suite('<testcase name="é"/>')}`],
])('reads %s', (_, content) => {
  expect(cases(content)).toMatchObject([{ name: 'é', status: 'passed' }]);
});

test('any report is read, or refused with a message', () => {
  const tags = ['testsuites', 'testsuite errors="1"', 'testcase', 'failure', 'flakyError', 'skipped', 'system-out'];
  const odd = [
    '<a __proto__="" hasOwnProperty="" b="">',
    '&constructor;',
    '&#x110000;',
    '<![CDATA[',
    ']]>',
    '<!--',
    '\0',
  ];
  const unit = fc.constantFrom(
    ...tags.flatMap((tag) => [`<${tag}>`, `<${tag} time="1,," line="x"/>`, `</${tag.split(' ')[0]}>`]),
    ...[...odd, '<?xml encoding="none"?>', '<!DOCTYPE a [', ...'<>&"x'],
  );
  const text = fc.string({ unit, maxLength: 12 });
  fc.assert(
    fc.property(fc.oneof(text, text.map(suite), fc.uint8Array()), fc.boolean(), (content, retries) => {
      try {
        for (const { seconds } of entries(content, retries)) expect(seconds).toBeGreaterThanOrEqual(0);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
    }),
  );
});

test.each(['notrun', 'disabled'])('a test with the status %s is skipped', (status) => {
  expect(cases(suite(`<testcase status="${status}"/>`))).toMatchObject([{ status: 'skipped' }]);
});

test('reads control characters and invalid bytes, and drops colours', () => {
  const failure = '<failure message="&#x1B;[31mred&#27;[0m">\x00\x08\x1b[1mbold \xff &#0;</failure>';
  const [test] = cases(Buffer.from(suite(`<testcase>${failure}</testcase>`), 'latin1'));
  expect(test).toMatchObject({ status: 'failed', message: 'red', details: '\x00\x08bold \ufffd &#0;' });
});

test('expands no entity', () => {
  const doctype = '<!DOCTYPE t [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "r.xml">]>';
  expect(cases(doctype + suite('<testcase name="&b; &c; &constructor; &amp;"/>'))[0].name).toBe(
    '&b; &c; &constructor; &',
  );
});

test('keeps the start of a huge failure and the end of a huge log', () => {
  const huge = (mark) => `${mark}${'x &lt; y\n'.repeat(200_000)}${mark}`;
  const [test] = cases(
    suite(
      `<testcase><failure message="${huge('M')}">${huge('F')}</failure><system-out><![CDATA[${huge('O')}]]></system-out></testcase>`,
    ),
  );
  expect([test.message, test.details, test.output].map((text) => [text.length > 900, text.length < 17_000])).toEqual(
    Array(3).fill([true, true]),
  );
  expect([test.message[0], test.details[0], test.output.at(-1)]).toEqual(['M', 'F', 'O']);
});

test('a report that is cut off anywhere is an error', () => {
  const whole = `<?xml version="1.0"?><testsuites>${suite('<testcase name="a&amp;"><system-out><![CDATA[x]]></system-out></testcase>')}</testsuites>`;
  for (let length = 0; length < whole.length; length++) {
    expect(() => cases(whole.slice(0, length))).toThrow(/^Cannot read the report r.xml: it is (empty or )?cut off\.$/);
  }
  expect(() => cases(`${whole}<testsuites>`)).toThrow('cut off');
  expect(() => cases('<coverage/>')).toThrow('its root is <coverage>');
  expect(() => cases(suite('\n<testcase></failure>'))).toThrow('it is not valid XML (line 2');
});

test.each([
  ['1234.5', 1234.5],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1\u00a0234,5', 1234.5],
  ["1'234.5", 1234.5],
  ['0,005', 0.005],
  ['1,234,567', 1234567],
  ['1e-3', 0.001],
  ['', 0],
  ['NaN', 0],
  ['-1', 0],
  ['Infinity', 0],
])('the time %j is %d seconds', (text, seconds) => {
  expect(parseSeconds(text)).toBe(seconds);
});

test('equal names are retries only for gotestsum, or when the user says so', () => {
  const body =
    '<testcase name="a"/><testcase name="a"><failure/></testcase>' +
    '<testcase name="b"><failure/></testcase>'.repeat(2);
  const go = (attributes) =>
    `<testsuite ${attributes}><properties><property name="go.version"/></properties>${body}</testsuite>`;
  const statuses = (...args) => cases(...args).map(({ status }) => status);
  const [apart, folded] = [
    ['passed', 'failed', 'failed', 'failed'],
    ['flaky', 'failed'],
  ];
  expect([statuses(suite(body)), statuses(suite(body), true)]).toEqual([apart, folded]);
  expect(statuses(go('tests="4" name="p" timestamp="t"'))).toEqual(folded);
  expect(statuses(go('tests="4" name="p" timestamp="t"'), false)).toEqual(apart);
  expect(statuses(go('name="p" tests="4" timestamp="t"'))).toEqual(apart);
});

test.each(['<testsuite errors="1"><testcase/></testsuite>', suite('<testcase/><error message="load"/>')])(
  'the error outside of a test in %s counts',
  (content) => expect(cases(content).map(({ status }) => status)).toEqual(['passed', 'failed']),
);

const qtSuite = (counts, body) =>
  `<testsuite ${counts} name="tst_It"><properties><property value="5.15.2" name="QTestVersion"/></properties>${body}</testsuite>`;
const QT_WARNING = qtSuite(
  'errors="1" failures="0"',
  '<testcase result="pass" name="a"><!-- message="slow" type="qwarn" --></testcase><system-err><![CDATA[slow]]></system-err>',
);

test.each([
  ['a log line', QT_WARNING, ['passed']],
  ['a log line, in joined reports', `<testsuites errors="1">${QT_WARNING}</testsuites>`, ['passed']],
  ['a blacklisted failure', qtSuite('errors="0" failures="1"', '<testcase result="bfail" name="a"/>'), ['passed']],
  ['a failure', qtSuite('failures="1"', '<testcase result="fail"><failure result="fail"/></testcase>'), ['failed']],
  ["another tool's error", `<testsuites>${QT_WARNING}<testsuite errors="1"/></testsuites>`, ['passed', 'failed']],
])('a report of Qt 5 with %s', (_, content, statuses) => {
  expect(cases(content).map(({ status }) => status)).toEqual(statuses);
});

test("a file's time is its suite's, which has the hooks, unless the suite has several files", () => {
  const outcomes = new FileOutcomes();
  const of = (file) => `<testcase file="${file}" time="1"/>`;
  const content = `<testsuites time="99"><testsuite time="5">${of('a')}</testsuite><testsuite time="9">${of('b') + of('c')}</testsuite></testsuites>`;
  for (const entry of entries(content)) outcomes.add(entry.file, entry);
  expect(outcomes.outcomes().map(({ file, seconds }) => `${file}${seconds}`)).toEqual(['a5', 'b1', 'c1']);
});

test('what is written reads back the same', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a<>&"\'\n\t\r é😀]') });
  const status = fc.constantFrom('passed', 'failed', 'skipped', 'flaky');
  fc.assert(
    fc.property(fc.array(fc.record({ name: text, suite: text, status, seconds: fc.nat() })), (tests) => {
      const writer = new JUnitWriter(path.join(folder, 'w.xml'));
      for (const test of tests) writer.add({ ...test, details: '\0\x1b]]>' });
      writer.close();
      const written = readFileSync(path.join(folder, 'w.xml'), 'utf8');
      expect(written).toContain(`<testsuites tests="${tests.length}"`);
      expect(written).not.toContain('\0');
      expect(cases(written)).toMatchObject(tests.map((test) => ({ ...test })));
    }),
  );
});
