import type { KnownOptions } from './known-options.ts';

export interface Option {
  /** The long name without dashes. Empty for a word that is no option. */
  name: string;
  value?: string;
  isKnown: boolean;
  /** The words that it was written as. */
  words: string[];
}

/** Reads `--name value`, `--name=value`, `-n value`, `-nvalue` and `-vv`. */
export function parseOptions(words: readonly string[], known: KnownOptions): Option[] {
  const options: Option[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const match = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? /^-([^-])(.+)?$/s.exec(word);
    if (!match) {
      options.push({ name: '', value: word, isKnown: true, words: [word] });
      continue;
    }
    const [, spelling = '', attached] = match;
    const name = Object.hasOwn(known.aliases, spelling) ? (known.aliases[spelling] as string) : spelling;
    if (known.withValue.includes(name) || known.files?.includes(name)) {
      const next = attached === undefined ? rest.splice(0, 1) : [];
      options.push({ name, value: attached ?? next[0], isKnown: true, words: [word, ...next] });
    } else {
      const isAlone = !attached?.replaceAll(spelling, '');
      const isKnown = isAlone && known.flags.includes(name);
      // The word after an unknown option may be its value.
      const next = !isKnown && !attached && !rest[0]?.startsWith('-') ? rest.splice(0, 1) : [];
      options.push({ name, isKnown, words: [word, ...next] });
    }
  }
  return options;
}
