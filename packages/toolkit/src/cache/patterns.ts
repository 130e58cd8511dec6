import { homedir } from 'node:os';
import path from 'node:path';
import { Minimatch } from '@pitcrew/vendor/minimatch';
import { job, UserError } from '../index.ts';
import { pathWithin, withSlashes } from './file-names.ts';

const isWindows = process.platform === 'win32';
// The options of @actions/glob, which actions/cache expands its paths with.
const SYNTAX = { dot: true, nobrace: true, nocomment: true, noext: true, nonegate: true };

/** A line of `path`: a pattern of actions/cache, which here may also contain `..`. */
export class Pattern {
  readonly negate: boolean;
  /** What the line starts from. */
  readonly anchor: 'workspace' | 'home' | 'root';
  /** The absolute path that the line names before its first wildcard. */
  readonly base: string;
  readonly hasGlobstar: boolean;
  /** Whether its last segment has no wildcard. */
  readonly endsInName: boolean;
  readonly #foldersOnly: boolean;
  /** The rest of the line, from `base`. */
  readonly #glob: Minimatch | undefined;

  constructor(line: string, workspace = job.workspace) {
    const [, marks = '', home, rest = ''] = /^([!\s]*)(~(?:[\\/]+|$))?(.*)$/s.exec(line.trim()) ?? [];
    if (!home && !rest) throw new UserError('a "!" has no pattern after it');
    this.negate = marks.replace(/\s/g, '').length % 2 === 1;
    this.#foldersOnly = withSlashes(rest).endsWith('/');

    const normalized = path.normalize(rest);
    const { root } = path.parse(normalized);
    const segments = normalized.slice(root.length).split(path.sep).filter(Boolean);
    const literals = leadingLiterals(segments);
    const wild = segments.slice(literals.length);
    if (home) this.anchor = 'home';
    else this.anchor = root ? 'root' : 'workspace';
    this.base = path.resolve(home ? homedir() : workspace, root, ...literals);
    this.hasGlobstar = wild.includes('**');
    this.endsInName = leadingLiterals(segments.slice(-1)).length > 0;
    this.#glob = wild.length > 0 ? new Minimatch(wild.join('/'), { ...SYNTAX, nocase: isWindows }) : undefined;
  }

  matches(file: string, isFolder = true): boolean {
    const rest = pathWithin(this.base, file);
    if (rest === undefined || (this.#foldersOnly && !isFolder)) return false;
    if (!this.#glob) return rest === '';
    const parts = this.#glob.globParts[0] ?? [];
    if (rest === '') return parts.every((part) => part === '**');
    // "a/**" matches "a" too.
    return this.#glob.match(withSlashes(rest) + (parts.at(-1) === '**' ? '/' : ''));
  }

  /** Whether it matches the folder, or could match something in it. */
  reaches(folder: string): boolean {
    if (pathWithin(folder, this.base) !== undefined) return true;
    const rest = pathWithin(this.base, folder);
    return rest !== undefined && this.#glob !== undefined && this.#glob.match(withSlashes(rest), true);
  }
}

export function compilePatterns(lines: readonly string[], workspace?: string): Pattern[] {
  return lines.filter((line) => !line.startsWith('#')).map((line) => new Pattern(line, workspace));
}

/** The segments before the first one with a wildcard, without their escapes. */
function leadingLiterals(segments: readonly string[]): string[] {
  const literals: string[] = [];
  for (const segment of segments) {
    const parsed = /[*?[\\]/.test(segment) ? new Minimatch(segment, SYNTAX).set[0]?.[0] : segment;
    if (typeof parsed !== 'string') break;
    literals.push(parsed);
  }
  return literals;
}
