import { plural } from '@pitcrew/toolkit';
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
    const kept = items.filter((text) => (room -= Buffer.byteLength(text) + 1) >= 0);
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

const SPECIAL = new RegExp(
  [
    /(?<!`)`[^`]+`(?!`)/,
    /(?<![a-zA-Z\d])@[\w/-]+`?/,
    /https?:\/\/[!-;=?-_a-~]*[\w/=#-]/,
    /[\\`*_[\]<>&~$]|^[-+]|^#(?!\d)|[.)](?= )(?<=^\d+.)/,
    // GitHub links a bare address up to the next space or `<`, and with it the backslashes that keep the rest text.
    /:(?=\/\/)|(?<=www)\./,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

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
