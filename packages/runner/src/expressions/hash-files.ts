import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';

/** The SHA-256 of the SHA-256s of the matching files in the workspace, or '' when none matches. */
export function hashFiles(workspace: string, patterns: string[]): string {
  const depthFirst = (file: string): string => file.replaceAll('/', '\0');
  const files = globSync(
    patterns.flatMap((pattern) => pattern.split('\n').map((line) => line.trim())).filter(Boolean),
    { cwd: workspace, dot: true, followSymbolicLinks: false },
  )
    .filter((file) => !file.startsWith('../'))
    .sort((a, b) => (depthFirst(a) < depthFirst(b) ? -1 : 1));
  if (files.length === 0) return '';
  const hash = createHash('sha256');
  for (const file of files) {
    const content = readFileSync(path.join(workspace, file));
    hash.update(createHash('sha256').update(content).digest());
  }
  return hash.digest('hex');
}
