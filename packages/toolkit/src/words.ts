import { split } from '@pitcrew/vendor/shlex';

/**
 * Splits a command line into words as a POSIX shell does, and expands nothing.
 * @param literal text that has no special meaning. By default a backslash escapes nothing, so Windows paths survive.
 */
export function splitWords(line: string, literal = /[\\$]/): string[] {
  // The splitter sees such text percent-encoded.
  const encode = (text: string): string => Buffer.from(text).toString('hex').replace(/../g, '%$&');
  const encoded = line.replace(new RegExp(`%|${literal.source}`, 'g'), encode);
  try {
    return split(encoded).map((word) => decodeURIComponent(word));
  } catch (error) {
    throw new Error('a quote is not closed', { cause: error });
  }
}

/** Quotes any text as one word for a POSIX shell. */
export function quoteWord(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
