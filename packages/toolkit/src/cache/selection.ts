import { realpathSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../index.ts';
import type { Contents } from './contents.ts';
import { type Child, decodeName, leadsToFolder, lstatIfPresent, native, pathWithin, readFolder } from './file-names.ts';
import { compilePatterns, type Pattern } from './patterns.ts';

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
    if (!pattern.matches(file, isDirectory)) return;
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
  const isSavedLink = above.matched && lstatIfPresent(folder)?.isSymbolicLink();
  return isSavedLink ? { ...verdict, matched: false, behindSavedLink: true } : verdict;
}

/** Throws what is wrong with the lines of a `path` input. */
export function checkPaths(lines: readonly string[]): void {
  if (compilePatterns(lines).every(({ negate }) => negate)) throw new UserError('it names nothing to cache');
}

/** Finds what the lines of a `path` input select. A folder is read only if a line can still change something in it. */
export function selectContents(lines: readonly string[], workspace?: string): Contents {
  const patterns = compilePatterns(lines, workspace);
  const roots: string[] = [];
  const excluded = new Set<string>();

  /** `trail` holds the real folders that links were followed from, to notice a link that leads back. */
  function visit(file: string, kind: Child['kind'], above: Verdict, trail: string[]): void {
    const isLink = kind.isSymbolicLink();
    const isDirectory = isLink ? leadsToFolder(file) : kind.isDirectory();
    let verdict = judge(patterns, file, isDirectory, above);
    const included = isIncluded(verdict);
    if (included && !isIncluded(above)) roots.push(file);
    if (!included && isIncluded(above)) excluded.add(file);
    if (!isDirectory) return;

    if (isLink) {
      // A link inside a cached folder is saved as a link. Any other is followed if a pattern leads through it.
      if (above.matched || !patterns.some((pattern) => leadsThrough(pattern, file))) return;
      trail = [...trail, realPath(path.dirname(file))];
      const target = realPath(file);
      if (trail.some((folder) => pathWithin(target, folder) !== undefined)) return;
      verdict = { ...verdict, matched: false };
    } else {
      const matters = (pattern: Pattern, position: number): boolean =>
        pattern.negate === included && position > verdict.excludedBy && pattern.reaches(file);
      if (!patterns.some(matters)) return;
    }
    for (const child of readFolder(file)) visit(path.join(file, child.name), child.kind, verdict, trail);
  }

  const behindLinks = patterns.filter(({ base }) => judgeAncestors(patterns, base).behindSavedLink);
  for (const start of [...outermostBases(patterns), ...outermostBases(behindLinks)]) {
    const stats = lstatIfPresent(start);
    if (stats) visit(start, stats, judgeAncestors(patterns, start), []);
  }
  return { roots, exclude: excluded.size > 0 ? (file) => excluded.has(file) : undefined };
}

function leadsThrough(pattern: Pattern, folder: string): boolean {
  const canGoDeeper = pattern.hasGlobstar || !pattern.matches(folder);
  return !pattern.negate && canGoDeeper && pattern.reaches(folder);
}

/** Where to start searching, so that no folder is searched twice. */
function outermostBases(patterns: readonly Pattern[]): string[] {
  const bases = new Set(patterns.filter(({ negate }) => !negate).map(({ base }) => base));
  return [...bases].filter((base) => ![...bases].some((other) => pathWithin(other, base)));
}

function realPath(file: string): string {
  return decodeName(realpathSync.native(native(file), 'buffer'));
}
