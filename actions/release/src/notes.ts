import { anyOf, plural } from '@pitcrew/toolkit';
import type { Change } from './changes.ts';

const BREAKING = 'Breaking changes';
const OTHER = 'Other changes';
const HEADINGS = new Map([
  ['feat', 'Features'],
  ['fix', 'Fixes'],
  ['perf', 'Performance'],
  ['revert', 'Reverts'],
  ['docs', 'Documentation'],
]);
// GitHub takes 125,000 characters, and Linux 128 KB in the variable that a later step may put the notes in.
const MAX_BYTES = 100_000;

/** Markdown. The most important groups come first, so that notes which are too long lose the least. */
export function releaseNotes(changes: readonly Change[], compareUrl?: string): string {
  const groups = Map.groupBy(changes, ({ parsed }) =>
    parsed?.breaking ? BREAKING : (HEADINGS.get(parsed?.type ?? '') ?? OTHER),
  );
  const blocks: string[] = [];
  let room = MAX_BYTES;
  let leftOut = 0;
  for (const heading of [BREAKING, ...HEADINGS.values(), OTHER]) {
    const items = (groups.get(heading) ?? []).map(item);
    const kept: string[] = [];
    for (const text of items) {
      room -= Buffer.byteLength(text) + 1;
      if (room >= 0) kept.push(text);
    }
    leftOut += items.length - kept.length;
    if (kept.length > 0) blocks.push(`### ${heading}`, kept.join('\n'));
  }
  if (leftOut > 0) blocks.push(`Not listed: ${plural(leftOut, 'more change')}.`);
  if (compareUrl) blocks.push(`[All changes](${compareUrl})`);
  return blocks.join('\n\n');
}

function item({ sha, title, parsed }: Change): string {
  const scope = parsed?.scope ? `**${escape(parsed.scope)}:** ` : '';
  const notes = (parsed?.breakingNotes ?? []).map((note) => `\n  - ${escape(note)}`);
  return `- ${scope}${escape(parsed?.subject ?? title)} (${sha.slice(0, 7)})${notes.join('')}`;
}

const CODE_SPAN = /(?<!`)`[^`]+`(?!`)/;
const MENTION = /(?<![a-zA-Z\d])@[\w/-]+`?/;
const ADDRESS = /https?:\/\/[!-;=?-_a-~]*[\w/=#-]/;
const INLINE_MARKUP = /[\\`*_[\]<>&~$]/;
// What starts a bullet, a heading or a numbered list.
const BLOCK_MARKUP = /^[-+]|^#(?!\d)|[.)](?= )(?<=^\d+.)/;
// GitHub links a bare address up to the next space or `<`, which would take in the backslashes that escape the rest.
const AUTOLINK_START = /:(?=\/\/)|(?<=www)\./;
const SPECIAL = anyOf([CODE_SPAN, MENTION, ADDRESS, INLINE_MARKUP, BLOCK_MARKUP, AUTOLINK_START], 'g');

/** Keeps code spans, addresses and `#12`. Other markup becomes text, and an `@name` notifies nobody. */
function escape(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(SPECIAL, (match) => {
      if (match.length === 1) return `\\${match}`;
      if (match.startsWith('http')) return `<${match}>`;
      return match.startsWith('@') ? `<code>${match.replace(/[_`]/g, '\\$&')}</code>` : match;
    });
}
