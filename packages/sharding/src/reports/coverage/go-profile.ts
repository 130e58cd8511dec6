import { existsSync } from 'node:fs';
import path from 'node:path';
import { readTextFile, UserError } from '@pitcrew/toolkit';
import type { LcovFile } from './lcov.ts';

const BLOCK = /^(.+):(\d+)\.\d+,(\d+)\.\d+ \d+ (\d+)$/;
const LONGEST_FILE = 1_000_000;

/** The import path of the Go module in a folder. */
export function goModule(directory: string): string | undefined {
  const file = path.join(directory, 'go.mod');
  return existsSync(file) ? /^module\s+"?([^\s"]+)/m.exec(readTextFile(file))?.[1] : undefined;
}

/** A Go cover profile as lines. A line is covered if a block that touches it is. */
export function parseGoProfile(text: string, shownAs: string, directory: string): [string, LcovFile][] {
  const prefix = `${goModule(directory)}/`;
  const files = new Map<string, Map<string, number>>();
  for (const [index, row] of text.split(/\r?\n/).entries()) {
    if (row === '' || row.startsWith('mode:')) continue;
    const [, name, start, end, hits] = BLOCK.exec(row) ?? [];
    if (!name || Number(end) > LONGEST_FILE) {
      throw new UserError(`${shownAs} is not a valid Go cover profile (line ${index + 1}).`);
    }
    const source = name.startsWith(prefix) ? name.slice(prefix.length) : name;
    const lines = files.get(source) ?? new Map<string, number>();
    files.set(source, lines);
    for (let line = Number(start); line <= Number(end); line++) {
      lines.set(String(line), Math.max(lines.get(String(line)) ?? 0, Number(hits)));
    }
  }
  return [...files].map(([source, lines]) => [source, { lines: [...lines], functions: [], branches: [] }]);
}
