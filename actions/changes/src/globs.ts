import { picomatch } from '@pitcrew/vendor/picomatch';

export type Matcher = (path: string) => boolean;
export type Globs = Matcher & { patterns: string[] };

/** A glob with a leading `!` matches everything else. */
export function glob(pattern: string): Matcher {
  // Git's paths have forward slashes on every system, and may hold backslashes and line ends.
  const isMatch = picomatch(pattern, { dot: true, windows: false, flags: 's' });
  return (path) => isMatch(path);
}

export function isExclusion(pattern: string): boolean {
  return pattern.startsWith('!') && !pattern.startsWith('!(');
}

/** Matches what one of the lines includes and none excludes. */
export function anyGlob(text: string): Globs {
  const patterns = text.split(/[\r\n]/).flatMap((line) => line.trim() || []);
  const included = patterns.filter((pattern) => !isExclusion(pattern)).map(glob);
  const notExcluded = patterns.filter(isExclusion).map(glob);
  const matcher: Matcher = (path) =>
    (included.length === 0 || included.some((isMatch) => isMatch(path))) &&
    notExcluded.every((isMatch) => isMatch(path));
  return Object.assign(matcher, { patterns });
}
