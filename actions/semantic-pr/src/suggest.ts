import { sequenceOf } from '@pitcrew/toolkit';
import type { Settings } from './interface.ts';
import type { Pattern } from './pattern.ts';
import { judge } from './rules.ts';

const SYNONYMS: Record<string, string[]> = {
  feat: ['feature', 'features', 'enhancement'],
  fix: ['bug', 'bugfix', 'hotfix', 'fixed', 'fixes'],
  docs: ['doc', 'documentation'],
  refactor: ['refactoring', 'refactored'],
  perf: ['performance'],
  test: ['tests', 'testing'],
};

// Only after ASCII or white space: emoji and other scripts need their joiners and variation selectors.
const STRAY_INVISIBLE = /(?<=^|[\s!-~])\p{Default_Ignorable_Code_Point}+(?!\u20e3)/gu;
// A header with the usual slips: brackets around the type, stray spaces, a misplaced `!`, another separator.
const LOOSE_HEADER = sequenceOf(
  [
    /^\[?(?<type>[\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+)*)\]? ?/u,
    /(?<early>!)? ?/,
    /(?:[([（](?<scope>[^()[\]（）:]*)[)\]）]?)? ?/,
    /(?<late>!)? ?/,
    /(?<separator>[:：;/]+|[-–—] )?/,
    /(?<after>! )? ?/,
    /(?<subject>.*)$/,
  ],
  'u',
);

/** The line that was probably meant. It is offered only if it passes every rule. */
export function suggest(line: string, settings: Settings): string | undefined {
  const tidy = line
    .replace(STRAY_INVISIBLE, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  const { type = '', scope = '', subject, separator, early, late, after } = LOOSE_HEADER.exec(tidy)?.groups ?? {};
  if (!subject) return undefined;

  const synonym = Object.keys(SYNONYMS).find((name) => SYNONYMS[name]?.includes(type.toLowerCase()));
  // Without a separator the first word may be plain prose: "Text is cut off" is no misspelt `test`.
  const meant = closest(type, settings.types, Boolean(separator)) ?? synonym ?? type.toLowerCase();
  const scopes = scope
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  const meantScopes = scopes.map((name) => closest(name, settings.scopes ?? [], true) ?? name).join(',');
  const prefix = `${meant}${meantScopes && `(${meantScopes})`}${early || late || after ? '!' : ''}: `;

  const [first, rest] = [subject.charAt(0), subject.slice(1)];
  return [subject, first.toLowerCase() + rest, first.toUpperCase() + rest]
    .flatMap((text) => [prefix + text, prefix + text.replace(/\.$/, '')])
    .find((candidate) => !judge(candidate, settings).violation);
}

function closest(word: string, allowed: readonly Pattern[], allowTypo: boolean): string | undefined {
  if (allowed.some((pattern) => pattern.match(word))) return word;
  const names = allowed.filter(({ isLiteral }) => isLiteral).map(({ source }) => source);
  const lower = word.toLowerCase();
  const near = names.filter((name) => allowTypo && name.length > 2 && isOneEditApart(name.toLowerCase(), lower));
  return names.find((name) => name.toLowerCase() === lower) ?? (near.length === 1 ? near[0] : undefined);
}

/** One letter changed, added or dropped, or two swapped. */
function isOneEditApart(one: string, other: string): boolean {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  const [a, b] = [one.slice(same), other.slice(same)];
  const swapped = a.charAt(1) + a.charAt(0) + a.slice(2);
  return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || swapped === b;
}
