import { spellingsOf } from './encodings.ts';
import { MIN_LENGTH, MIN_LITERAL_LENGTH } from './judge.ts';
import { takeApart } from './parts.ts';
import { createReplacer } from './replacer.ts';
import type { Source } from './sources.ts';

function formsOf(source: Source): string[] {
  // A shorter line, such as a brace, would be found all over the text.
  const lines = source.bytes
    .toString()
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line.length >= MIN_LITERAL_LENGTH);
  const confidential = takeApart(source).parts.filter(({ kind }) => kind !== 'detail');
  const spellings = confidential.flatMap((part) => [part.text ?? [], spellingsOf(part)].flat());
  return [...lines, ...spellings.filter((form) => form.length >= MIN_LENGTH)];
}

/** Gives a function that puts `***` in place of the secrets and their fields, also when escaped or encoded. */
export function createRedactor(sources: readonly Source[]): (text: string) => string {
  return createReplacer(new Set(sources.flatMap(formsOf)));
}
