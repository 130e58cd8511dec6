/** Splits a command line at spaces and line ends. Quotes group words; nothing is expanded. */
export function splitWords(line: string): string[] {
  const word = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
  if (line.replace(word, '').trim()) throw new Error('a quote is not closed');
  return (line.match(word) ?? []).map((text) => text.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}
