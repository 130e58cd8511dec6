import { MIN_LITERAL_LENGTH } from './judge.ts';

// One pass over the text, however many forms there are: a table of their starts rules out nearly every position.

const WINDOW = MIN_LITERAL_LENGTH;
const BITS_PER_CHARACTER = 5;
const TABLE_SIZE = 2 ** (WINDOW * BITS_PER_CHARACTER);

/** The hash of the last `WINDOW` characters. Earlier ones are shifted out. */
const roll = (hash: number, code: number): number => ((hash << BITS_PER_CHARACTER) ^ (code & 31)) & (TABLE_SIZE - 1);

function hashStart(form: string): number {
  let hash = 0;
  for (let at = 0; at < WINDOW; at++) hash = roll(hash, form.charCodeAt(at));
  return hash;
}

/**
 * Gives a function that puts `***` in place of the forms. Forms that overlap get one together.
 * @param forms each of at least `MIN_LITERAL_LENGTH` characters
 */
export function createReplacer(forms: Iterable<string>): (text: string) => string {
  const longestFirst = [...forms].sort((a, b) => b.length - a.length);
  const byStart = Map.groupBy(longestFirst, hashStart);
  const isStart = new Uint8Array(TABLE_SIZE);
  for (const hash of byStart.keys()) isStart[hash] = 1;

  return (text) => {
    let cleared = '';
    let coveredTo = 0;
    let hash = 0;
    for (let at = 0; at < text.length; at++) {
      hash = roll(hash, text.charCodeAt(at));
      const start = at + 1 - WINDOW;
      if (isStart[hash] === 0 || start < 0) continue;
      const found = byStart.get(hash)?.find((form) => text.startsWith(form, start));
      if (!found) continue;
      if (start >= coveredTo) cleared += `${text.slice(coveredTo, start)}***`;
      coveredTo = Math.max(coveredTo, start + found.length);
    }
    return cleared + text.slice(coveredTo);
  };
}
