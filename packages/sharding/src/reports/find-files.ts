import { statSync } from 'node:fs';
import path from 'node:path';
import { escapePath, globSync } from '@pitcrew/vendor/tinyglobby';

const NEEDS_RESOLVING = /(^|\/)\.{0,2}(\/|$)|[\\:]/;

/** The one spelling of a path that plans, timings and reports use: relative to `directory`, with forward slashes. */
export function relativeTo(directory: string, file: string): string {
  if (!NEEDS_RESOLVING.test(file)) return file;
  return path.relative(directory, path.resolve(directory, file)).replaceAll(path.sep, '/') || '.';
}

/**
 * The files that the patterns match, relative to `directory` and sorted. A pattern that starts with `!` excludes.
 * One that is the path of a file means that file, whatever brackets its name has.
 */
export function findFiles(patterns: readonly string[], directory: string): string[] {
  const relative = (file: string): string => relativeTo(directory, file);
  const stat = (file: string): ReturnType<typeof statSync> =>
    /[*?]/.test(file) ? undefined : statSync(path.resolve(directory, file), { throwIfNoEntry: false });
  const glob = (wanted: readonly string[]): string[] => {
    const { named = [], globs = [] } = Object.groupBy(wanted, (item) => (stat(item)?.isFile() ? 'named' : 'globs'));
    const escaped = globs.map((item) =>
      stat(item) ? `${escapePath(relative(item))}/**` : item.replaceAll(path.sep, '/'),
    );
    const options = { cwd: directory, dot: true, ignore: ['**/node_modules/**', '**/.git/**', '**/.venv/**'] };
    return [...named, ...(escaped.length > 0 ? globSync(escaped, options) : [])].map(relative);
  };

  const excluded = new Set(glob(patterns.filter((item) => item.startsWith('!')).map((item) => item.slice(1))));
  const included = new Set(glob(patterns.filter((item) => !item.startsWith('!'))));
  return [...included.difference(excluded)].sort();
}
