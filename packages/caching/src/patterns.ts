import { type Dirent, existsSync, lstatSync, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { job } from '@pitcrew/toolkit';
import type { Contents } from '@pitcrew/toolkit/cache';
import { getSearchPaths, MatchKind, Pattern } from '@pitcrew/vendor/glob';

/** The patterns of actions/cache, which here may also contain `..`. */
export function compilePatterns(lines: readonly string[], workspace = job.workspace): Pattern[] {
  return lines
    .filter((line) => !line.startsWith('#'))
    .map((line) => {
      const [, marks = '', home, rest = ''] = /^([!\s]*)(~(?:[\\/]+|$))?(.*)$/s.exec(line) ?? [];
      if (!home && !rest) throw new Error('a "!" has no pattern after it');
      const absolute = path.resolve(Pattern.globEscape(home ? homedir() : workspace), rest);
      return new Pattern(marks + absolute + (rest.endsWith('/') || rest.endsWith(path.sep) ? path.sep : ''));
    });
}

/** What the patterns have said about a path and the folders above it. */
interface Verdict {
  matched: boolean;
  /** The position of the `!` pattern in force, or -1. Only a later pattern can take a path back in. */
  excludedBy: number;
}

const isIncluded = ({ matched, excludedBy }: Verdict): boolean => matched && excludedBy < 0;

function judge(patterns: readonly Pattern[], file: string, isDirectory: boolean, above: Verdict): Verdict {
  let { matched, excludedBy } = above;
  patterns.forEach((pattern, position) => {
    if (!(pattern.match(file) & (isDirectory ? MatchKind.Directory : MatchKind.File))) return;
    if (pattern.negate) excludedBy = Math.max(excludedBy, position);
    else if (position > excludedBy) [matched, excludedBy] = [true, -1];
  });
  return { matched, excludedBy };
}

/** The verdict on the folder that holds `file`, and whether the way there passes a link that is saved as a link. */
function judgeAncestors(patterns: readonly Pattern[], file: string): Verdict & { behindSavedLink: boolean } {
  const folder = path.dirname(file);
  if (folder === file) return { matched: false, excludedBy: -1, behindSavedLink: false };
  const above = judgeAncestors(patterns, folder);
  const verdict = { ...above, ...judge(patterns, folder, true, above) };
  const isSavedLink = above.matched && existsSync(folder) && lstatSync(folder).isSymbolicLink();
  return isSavedLink ? { ...verdict, matched: false, behindSavedLink: true } : verdict;
}

/** Finds what the patterns select. A folder is read only if a pattern can still change something in it. */
export function selectContents(patterns: readonly Pattern[]): Contents {
  const roots: string[] = [];
  const excluded = new Set<string>();

  /** `trail` holds the real folders that links were followed from, to notice a link that leads back. */
  function visit(file: string, kind: Dirent | Stats, above: Verdict, trail: string[]): void {
    const isLink = kind.isSymbolicLink();
    const isDirectory = isLink ? existsSync(file) && statSync(file).isDirectory() : kind.isDirectory();
    let verdict = judge(patterns, file, isDirectory, above);
    const included = isIncluded(verdict);
    if (included && !isIncluded(above)) roots.push(file);
    if (!included && isIncluded(above)) excluded.add(file);
    if (!isDirectory) return;

    if (isLink) {
      // A link inside a cached folder is saved as a link. Any other is followed if a pattern leads through it.
      if (above.matched || !patterns.some((pattern) => leadsThrough(pattern, file))) return;
      trail = [...trail, realpathSync(path.dirname(file))];
      const target = path.join(realpathSync(file), path.sep);
      if (trail.some((folder) => path.join(folder, path.sep).startsWith(target))) return;
      verdict = { ...verdict, matched: false };
    } else {
      const matters = (pattern: Pattern, position: number): boolean =>
        pattern.negate === included && position > verdict.excludedBy && pattern.partialMatch(file);
      if (!patterns.some(matters)) return;
    }
    for (const entry of readdirSync(file, { withFileTypes: true })) {
      visit(path.join(file, entry.name), entry, verdict, trail);
    }
  }

  const behindLinks = patterns.filter(({ searchPath }) => judgeAncestors(patterns, searchPath).behindSavedLink);
  for (const start of [...getSearchPaths([...patterns]), ...getSearchPaths(behindLinks)]) {
    if (existsSync(start)) visit(start, lstatSync(start), judgeAncestors(patterns, start), []);
  }
  return { roots, exclude: excluded.size > 0 ? (file) => excluded.has(file) : undefined };
}

function leadsThrough(pattern: Pattern, folder: string): boolean {
  const canGoDeeper = pattern.segments.includes('**') || pattern.match(folder) === MatchKind.None;
  return !pattern.negate && canGoDeeper && pattern.partialMatch(folder);
}
