// Read here and not by the actions' own parsers, so that a mistake in those shows as a difference.
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';

const describeHits = (hits: number): string => (hits > 0 ? 'covered' : 'not covered');

/** @param relative gives a source path the spelling that both sides share */
export function lcovLines(text: string, relative: (source: string) => string): string[] {
  const lines: string[] = [];
  let source = '';
  for (const line of text.split(/\r?\n/)) {
    if (line.startsWith('SF:')) source = relative(line.slice('SF:'.length));
    const [, number, hits] = /^DA:(\d+),(\d+)/.exec(line) ?? [];
    if (number) lines.push(`${source} line ${number}: ${describeHits(Number(hits))}`);
  }
  return lines;
}

/** A line of a Go cover profile is covered if any block that touches it is. */
function goProfileLines(text: string, directory: string): string[] {
  const [, module] = /^module\s+"?([^\s"]+)/m.exec(readFileSync(path.join(directory, 'go.mod'), 'utf8')) ?? [];
  const hitsByLine = new Map<string, number>();
  for (const [, source, start, end, hits] of text.matchAll(/^(.+):(\d+)\.\d+,(\d+)\.\d+ \d+ (\d+)$/gm)) {
    for (let line = Number(start); line <= Number(end); line++) {
      const place = `${source?.replace(`${module}/`, '')} line ${line}`;
      hitsByLine.set(place, (hitsByLine.get(place) ?? 0) + Number(hits));
    }
  }
  return [...hitsByLine].map(([place, hits]) => `${place}: ${describeHits(hits)}`);
}

function readCoverageFile(file: string, directory: string): string[] {
  const text = readFileSync(path.join(directory, file), 'utf8');
  if (text.startsWith('mode:')) return goProfileLines(text, directory);
  // Its paths start at the package, which is above the folder for coverage.
  const folder = path.dirname(path.join(directory, file));
  const base = path.basename(folder) === 'coverage' ? path.dirname(folder) : folder;
  return lcovLines(text, (source) => path.relative(directory, path.resolve(base, source)).replaceAll(path.sep, '/'));
}

/** The lines in what the plain command wrote. `input` is test-shard's `coverage`: `true`, or globs. */
export function readCoverage(input: string, directory: string): string[] {
  const patterns = input === 'true' ? ['**/lcov.info'] : input.split('\n').filter(Boolean);
  const files = globSync(patterns, { cwd: directory, exclude: ['**/node_modules'] });
  return files.flatMap((file) => readCoverageFile(file, directory));
}
