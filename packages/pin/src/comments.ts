import { anyOf } from '@pitcrew/toolkit';
import type { Span } from './uses.ts';

// The prefixes are those of Renovate, pin-github-action and ratchet.
const TOOL_PREFIX = anyOf([/(?:renovate:\s*)?tag=/, /pin[ @]/, /ratchet:[^\s@]+@/, '@']);
const FIRST_WORD = new RegExp(String.raw`^(#\s*${TOOL_PREFIX.source}?)([^\s,;]*[^\s,;.:])`);
const PLAINLY_A_VERSION = /^(?:[\w./@-]+[-/@_])?(?:v\d+|\d+\.\d+)(?:[.+-][\w.+-]+)?$/;

/** The word that a comment starts with, and where it is in the comment. */
export function firstWord(comment: string): (Span & { text: string; isAlone: boolean }) | undefined {
  const [, prefix, text] = FIRST_WORD.exec(comment) ?? [];
  if (prefix === undefined || text === undefined) return undefined;
  const end = prefix.length + text.length;
  return { text, start: prefix.length, end, isAlone: /^\s*(#|$)/.test(comment.slice(end)) };
}

/** Whether a word can only be meant as a version, unlike the `2` of `# 2 jobs need this`. */
export function isPlainlyVersion(word: string): boolean {
  return PLAINLY_A_VERSION.test(word);
}

/** Whether the comment asks that its line be left alone. */
export function isOptOut(comment: string): boolean {
  return /(^|[\s#])(pitcrew|ratchet):\s?exclude\b/.test(comment);
}
