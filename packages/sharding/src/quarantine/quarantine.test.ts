import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { sandbox } from '../../../../test/support/index.ts';
import { addRun, passingStreak, rankFlakes } from '../model/history.ts';
import { applyQuarantine, readQuarantine } from './index.ts';

const ENTRY = '- file: a.js\n  until: 2030-01-31\n  reason: why\n';

async function read(content, now = '2030-01-31T23:59Z') {
  const { directory } = await sandbox();
  writeFiles(directory, { 'q.yml': content });
  return readQuarantine('q.yml', directory, new Date(now));
}

test('an entry applies to the end of its day, however the file was saved', async () => {
  const text = `${ENTRY.replace('a.js', '.\\t\\a.js')}  test: 404\n`.replaceAll('\n', '\r\n');
  const entry = { file: 't/a.js', test: '404', until: '2030-01-31', reason: 'why', isExpired: false };
  expect(await read(Buffer.from(`\ufeff${text}`, 'utf16le'))).toEqual([entry]);
  expect(await read(text, '2030-02-01T00:00Z')).toEqual([{ ...entry, isExpired: true }]);
  for (const empty of ['', '# none\n', '---\n', '[]']) expect(await read(empty)).toEqual([]);
});

test.each([
  ['file: a.js', 'line 1: expected a list'],
  [`${ENTRY}- a.js`, 'line 4: expected a list'],
  [`${ENTRY}- file: b.js\n  reason: why`, 'line 4: the entry has no "until"'],
  [`${ENTRY}  tets: x`, 'line 4: "tets" is not one of'],
  [`${ENTRY}  test:`, 'line 4: "test" must be text'],
  [`${ENTRY}  test: [x]`, 'line 4: "test" must be text'],
  [`${ENTRY}  file: b.js`, 'line 4: it is not valid YAML'],
  [ENTRY.replace('01-31', '02-30'), 'line 2: "until" is "2030-02-30"'],
  [ENTRY.replace('2030-01-31', '01/02/2030'), 'line 2: "until" is "01/02/2030"'],
])('refuses %j', (text, problem) => expect(read(text)).rejects.toThrow(`q.yml, ${problem}`));

test('a name covers its test, and what is nested in it', () => {
  const names = ['adds', 'adds[1]', 'adds › one', 'adds/sub', 'adds more', 'sum › adds'];
  const tests = names.map((name) => ({ kind: 'case', file: 'a.js', name, status: 'failed', seconds: 0 }));
  const excused = applyQuarantine(tests, [{ file: 'a.js', test: 'adds' }], [' › ', ' > ', '::', '/', '[']).filter(
    (one) => one.excused,
  );
  expect(excused.map(({ name }) => name)).toEqual(names.slice(0, 4));
});

test('the history has the last 50 runs, and each attempt adds to its run', () => {
  const run = (id, names, passed = true) => ({
    id,
    flakes: names.map((name) => ({ name, seconds: 2 })),
    quarantine: [['key', passed]],
  });
  let history = addRun([], run('old', ['forgotten']));
  for (let n = 1; n <= 50; n++) history = addRun(history, run(`${n}`, n % 10 === 0 ? ['often'] : [], n !== 47));
  history = addRun(history, run('50', ['once']));
  expect(rankFlakes(history)).toEqual([
    { name: 'often', runs: 5, seconds: 10 },
    { name: 'once', runs: 1, seconds: 2 },
  ]);
  expect({ runs: history.length, streak: passingStreak(history, 'key') }).toEqual({ runs: 50, streak: 3 });
});
