// Our parser against commitlint's. Each kind of disagreement is named here, and explained on the action's page.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { parseHeader } from '@pitcrew/conventional-commits';
import { describeWith, exec, fc, npmTool, sandbox } from '../support/index.ts';

const commitlint = await npmTool('commitlint', {
  '@commitlint/parse': '21.3.0',
  'conventional-changelog-conventionalcommits': '10.4.1',
});

const PARSE = `
  import { readFileSync } from 'node:fs';
  import parse from '@commitlint/parse';
  import preset from 'conventional-changelog-conventionalcommits';
  const { parser } = await preset();
  const parsed = [];
  for (const title of JSON.parse(readFileSync(process.argv[1], 'utf8'))) {
    const { type, scope, subject, notes } = await parse(title, undefined, parser);
    parsed.push(type && subject ? { type, scope: scope ?? undefined, breaking: notes.length > 0, subject } : null);
  }
  console.log(JSON.stringify(parsed));`;

const mostly = (usual, odd) =>
  fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 4 }, { arbitrary: fc.constantFrom(...odd), weight: 1 });
const word = mostly(['x', ' y', ' (z)', ': ', 'é', ' #1', '!', '👩‍💻'], [' f(x): ', ')!: ', ' ', '\u200b', '\t']);
const title = fc
  .tuple(
    mostly(['feat', 'fix', 'Docs', 'a_1'], ['', ' fix', 'deps-dev', 'änd', 'a b', '\ufefffix']),
    mostly(['', '(api)', '(a, b/c)', '(@a/é)'], ['()', '( )', '(a)(b)', '(a(b))', '(a', ' (a)', '(a\u200b)']),
    mostly(['', '', '!'], ['!!', ' !']),
    mostly([': '], [':', ' : ', ':  ', '：', ' ', ':\u00a0']),
    fc.array(word, { maxLength: 4 }).map((words) => words.join('')),
  )
  .map((parts) => parts.join(''));

const DISAGREEMENTS = {
  'a type with a hyphen': ({ ours, theirs }) => !theirs && ours.type.includes('-'),
  'parentheses in the subject': ({ text, ours, theirs }) =>
    ours?.scope && (theirs ? theirs.scope.startsWith(`${ours.scope})`) : /\)!?: $/.test(text)),
  'white space at the end': ({ ours, theirs }) =>
    ours && theirs && same(ours, { ...theirs, subject: theirs.subject.trimEnd() }),
  'an empty or blank scope': ({ text, ours }) => !ours && /^[^(]+\( *\)/.test(text),
  'parentheses in the scope': ({ ours, theirs }) => !ours && /[()]/.test(theirs.scope ?? ''),
  'an invisible character in the scope': ({ ours, theirs }) => !ours && theirs.scope?.includes('\u200b'),
  'a subject that starts blank or invisible': ({ ours, theirs }) => !ours && /^[\s\u200b]/.test(theirs.subject),
};

const fieldsOf = (header) => JSON.stringify(header, ['type', 'scope', 'breaking', 'subject']);
const same = (one, other) => fieldsOf(one) === fieldsOf(other);

describeWith(commitlint)('commitlint', () => {
  test('reads 5,000 generated titles as we do, apart from the known kinds', async () => {
    const titles = fc.sample(title, 5000).filter((text) => text.trim());
    const file = path.join((await sandbox()).directory, 'titles.json');
    writeFileSync(file, JSON.stringify(titles));
    const args = ['--input-type=module', '--eval', PARSE, file];
    const parsed = JSON.parse(await exec(process.execPath, args, { cwd: commitlint.folder }));

    const cases = titles.map((text, index) => {
      const header = parseHeader(text);
      return { text, ours: 'problem' in header ? null : header, theirs: parsed[index] };
    });
    const kinds = Object.groupBy(cases, (one) => {
      if (same(one.ours, one.theirs)) return one.ours ? 'both accept' : 'both refuse';
      return Object.keys(DISAGREEMENTS).find((kind) => DISAGREEMENTS[kind](one)) ?? 'unexplained';
    });
    expect(kinds.unexplained?.slice(0, 5)).toBeUndefined();
    expect(Object.keys(kinds).sort()).toEqual(['both accept', 'both refuse', ...Object.keys(DISAGREEMENTS)].sort());
    expect(kinds['both accept'].length).toBeGreaterThan(500);
  });
});
