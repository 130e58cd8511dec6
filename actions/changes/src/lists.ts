import { quoteWord } from '@pitcrew/toolkit';

export const LIST_FORMATS = ['json', 'csv', 'shell', 'escape'] as const;

const UNSAFE_IN_SHELL = /[^\w,.+:@%/-]/gu;

const quoteForCsv = (name: string): string => (/^[\w.+:@%/-]+$/.test(name) ? name : `"${name.replaceAll('"', '""')}"`);

const quoteForShell = (name: string): string => (name.search(UNSAFE_IN_SHELL) === -1 ? name : quoteWord(name));

// A backslash before a line end would remove it.
const escapeForShell = (name: string): string =>
  name.replace(UNSAFE_IN_SHELL, (character) => (character === '\n' ? "'\n'" : `\\${character}`));

export function formatList(names: readonly string[], format: (typeof LIST_FORMATS)[number]): string {
  if (format === 'json') return JSON.stringify(names);
  if (format === 'csv') return names.map(quoteForCsv).join(',');
  return names.map(format === 'shell' ? quoteForShell : escapeForShell).join(' ');
}
