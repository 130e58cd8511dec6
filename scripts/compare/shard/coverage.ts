// Read here and not by the actions' own parsers, so that a mistake in those shows as a difference.

const stateOf = (hits = ''): string => (Number(hits) > 0 ? 'covered' : 'not covered');

/** @param relative gives a source path the spelling that both sides share */
export function lcovLines(text: string, relative: (source: string) => string): string[] {
  const lines: string[] = [];
  let source = '';
  for (const line of text.split(/\r?\n/)) {
    const [, tag, value = ''] = /^(\w+):(.*)$/.exec(line) ?? [];
    const [first, ...rest] = value.split(',');
    if (tag === 'SF') source = relative(value);
    if (tag === 'DA') lines.push(`${source} line ${first}: ${stateOf(rest[0])}`);
    if (tag === 'FNDA') lines.push(`${source} function ${rest.join(',')}: ${stateOf(first)}`);
    if (tag === 'BRDA') lines.push(`${source} branch in line ${first}: ${stateOf(rest.at(-1))}`);
  }
  return lines;
}

/** A line of a Go cover profile is covered if any block that touches it is. */
export function goProfileLines(text: string, relative: (source: string) => string): string[] {
  const hitsByLine = new Map<string, number>();
  for (const [, source = '', start, end, hits] of text.matchAll(/^(.+):(\d+)\.\d+,(\d+)\.\d+ \d+ (\d+)$/gm)) {
    for (let line = Number(start); line <= Number(end); line++) {
      const place = `${relative(source)} line ${line}`;
      hitsByLine.set(place, (hitsByLine.get(place) ?? 0) + Number(hits));
    }
  }
  return [...hitsByLine].map(([place, hits]) => `${place}: ${stateOf(String(hits))}`);
}

/** Leaves out functions and branches. */
export function linesOf(counters: string[]): string[] {
  return counters.filter((counter) => /(?<! in) line \d+: /.test(counter));
}
