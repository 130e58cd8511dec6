import { expect, test } from '@jest/globals';
import { fc } from '../../../test/support/index.ts';
import { changesIn } from './changes.ts';
import { releaseNotes } from './notes.ts';

const sha = (number) => String(number).repeat(40).slice(0, 40);
const log = (...messages) =>
  messages.map((message, index) => ({ sha: sha(index), message, isMerge: message.startsWith('Merge') }));

test('groups by type, with breaking changes first', () => {
  const changes = changesIn(
    log(
      'chore: tidy',
      'fix(api): mend (#4)',
      "Merge branch 'main'",
      'Merge pull request #7 from a/b\n\nfeat: add it',
      'refactor: drop it\n\nBREAKING CHANGE: use\n`other`',
      'Not conventional\n\nbody',
    ),
  );
  expect(releaseNotes(changes, 'https://example.com/compare').split('\n\n')).toEqual([
    '### Breaking changes',
    '- drop it (4444444)\n  - use `other`',
    '### Features',
    '- add it (#7) (3333333)',
    '### Fixes',
    '- **api:** mend (#4) (1111111)',
    '### Other changes',
    '- tidy (0000000)\n- Not conventional (5555555)',
    '[All changes](https://example.com/compare)',
  ]);
});

test('a commit and its revert cancel out, unless the revert is reverted or the commit is released', () => {
  const revert = (index) => `Revert "x"\n\nThis reverts commit ${sha(index)}.\n`;
  const kept = (...messages) => changesIn(log(...messages)).map(({ parsed }) => parsed.type);
  expect(kept(revert(1), 'feat!: x')).toEqual([]);
  expect(kept(revert(1), revert(2), 'feat: x')).toEqual(['feat']);
  expect(kept(revert(9))).toEqual(['revert']);
});

test.each([
  ['<img src=x> [a](b) *c* &amp;', '\\<img src=x\\> \\[a\\](b) \\*c\\* \\&amp;'],
  ['keep `<a> @b`, not ``<c>` ', 'keep `<a> @b`, not \\`\\`\\<c\\>\\`'],
  ['bump @types/node for a@b.c', 'bump <code>@types/node</code> for a@b.c'],
  ['see https://a.example/b_c?d=1&e.', 'see <https://a.example/b_c?d=1&e>.'],
  ['http://a.example/<img> www.a.example`<img>`', '<http://a.example/>\\<img\\> www\\.a.example`<img>`'],
  ['FTP://a.example<img>', 'FTP\\://a.example\\<img\\>'],
  ['# big', '\\# big'],
  ['1. first', '1\\. first'],
])('the subject %j stays text', (subject, shown) => {
  expect(releaseNotes(changesIn(log(`fix: ${subject}`)))).toBe(`### Fixes\n\n- ${shown} (0000000)`);
});

test('no message makes a tag, a link or a line of its own', () => {
  const unit = fc.constantFrom(
    ...'`\\[]()<>@! \n\r#',
    'img',
    'http://a.b',
    'fix',
    ': ',
    '\n\nBREAKING CHANGE: ',
    'Revert "',
  );
  fc.assert(
    fc.property(fc.string({ unit }), fc.constantFrom('', 'fix: ', 'feat('), (text, start) => {
      const notes = releaseNotes(changesIn(log(start + text)));
      expect(notes).toMatch(/^### .+\n\n- .*(\n {2}- .*)*$/);
      expect(notes.replace(/\\.|`[^`]+`|<http[^\s<>]+>|<\/?code>/g, '')).not.toMatch(/[<[`]|:\/\//);
    }),
  );
});

test('notes that are too long lose their end, and say so', () => {
  const notes = releaseNotes(changesIn(log(...Array(3000).fill(`chore: ${'x'.repeat(80)}`), 'feat: kept')));
  expect(notes.length).toBeLessThan(125_000);
  expect(notes).toMatch(/^### Features\n\n- kept[^]*Not listed: 1,9\d\d more changes\.$/);
});
