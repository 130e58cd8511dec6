import { homedir } from 'node:os';
import path from 'node:path';
import { job } from '../index.ts';
import { ForeignEntryError } from './errors.ts';
import { pathWithin, toWindowsName, withAncestors } from './file-names.ts';
import { type Layout, portablePath } from './layout.ts';
import { compilePatterns, type Pattern } from './patterns.ts';

const { posix } = path;
const DRIVE = /^[A-Za-z]:$/;
const isWindows = process.platform === 'win32';

/** One way to read a member's name. */
interface Reading {
  file: string;
  /** What the name of the saving job's home must be for this to be right. */
  home?: string;
}

/**
 * Decides where the members of one entry belong. A member goes where its folder went. One whose folder is not in the
 * entry was matched by a line of `path` when it was saved, and goes where that line leads in this job.
 */
export class Destinations {
  /** Of the job that saved the entry, if the entry tells. */
  layout: Layout | undefined;
  readonly #patterns: Pattern[];
  readonly #confined: boolean;
  readonly #workspace = job.workspace;
  /** By member name. */
  readonly #folders = new Map<string, string>();
  /** The members that no line matches. */
  readonly #unmatched = new Set<string>();
  #savedHome: string | undefined;

  /** @param confined refuses a member that no line matches, which otherwise keeps its place relative to the workspace */
  constructor(paths: readonly string[], confined: boolean) {
    // Where the paths are only labels, they need not be patterns.
    const lines = paths.filter((line) => /[^!\s]/.test(line));
    this.#patterns = compilePatterns(lines).filter(({ negate }) => !negate);
    this.#confined = confined;
  }

  /** The absolute path for a member. `isFolder` says that others may be in it. */
  locate(memberName: string, isFolder = false): string {
    const name = normalizeName(memberName);
    const file = this.#fromFolder(name) ?? this.#fromPatterns(name);
    if (isFolder) this.#folders.set(name, file);
    return file;
  }

  /** Whether the file is one of the paths that were asked for, or in one. */
  covers(file: string): boolean {
    return isWithin(this.#patterns, file) || withAncestors(file).some((above) => this.#unmatched.has(above));
  }

  /** Whether a line matches the path, and spells out its last segment. */
  isNamed(file: string): boolean {
    return this.#patterns.some((pattern) => pattern.endsInName && pattern.matches(file));
  }

  /** A link on the way to a cached folder is followed. One inside it is content, and could lead anywhere. */
  mayFollow(link: string): boolean {
    const isSpelledOut = this.#patterns.some(({ base }) => pathWithin(link, base) !== undefined);
    return isSpelledOut || !this.covers(path.dirname(link));
  }

  #fromFolder(name: string): string | undefined {
    const base = posix.basename(name);
    const above = posix.dirname(name);
    if (base === '..' || above === name || DRIVE.test(name)) return undefined;
    const folder = this.#folders.get(above) ?? this.#fromFolder(above);
    if (folder === undefined) return undefined;
    return folder.endsWith(path.sep) ? folder + base : folder + path.sep + base;
  }

  #fromPatterns(name: string): string {
    const unmoved = path.resolve(this.#workspace, name);
    const file = this.layout ? this.#translate(name, this.layout) : this.#infer(name, unmoved);
    if (file !== undefined) return file;
    if (this.#confined) throw new ForeignEntryError(`it holds ${name}, which is under none of the paths in this job`);
    this.#unmatched.add(unmoved);
    return unmoved;
  }

  #translate(name: string, saved: Layout): string | undefined {
    const original = posix.resolve(saved.workspace, portablePath(name));
    const places = {
      workspace: path.resolve(this.#workspace, name),
      home: path.resolve(homedir(), posix.relative(saved.home, original)),
      root: path.resolve(this.#workspace, isWindows ? original.replace(/^\/(?=[A-Za-z]:)/, '') : original),
    };
    const pattern =
      this.#patterns.find((line) => line.matches(places[line.anchor])) ??
      this.#patterns.find((line) => isWithin([line], places[line.anchor]));
    return pattern && places[pattern.anchor];
  }

  /** Without a layout, the name must be right as it is, or have exactly one reading that a line matches. */
  #infer(name: string, unmoved: string): string | undefined {
    const readings = this.#patterns
      .flatMap((line) => readingsOf(name, unmoved, line).filter(({ file }) => line.matches(file)))
      .filter(({ home }) => home === undefined || this.#savedHome === undefined || home === this.#savedHome);
    const isClear = readings.every(({ file }) => file === readings[0]?.file);
    const reading = readings.find(({ file }) => file === unmoved) ?? (isClear ? readings[0] : undefined);
    this.#savedHome ??= reading?.home;
    if (readings.length > 0) return reading?.file;
    return isWithin(this.#patterns, unmoved) ? unmoved : undefined;
  }
}

function isWithin(patterns: readonly Pattern[], file: string): boolean {
  return withAncestors(file).some((above) => patterns.some((pattern) => pattern.matches(above)));
}

/** Where a member could belong, if that line had matched it in a job with any workspace and home. */
function readingsOf(name: string, unmoved: string, { anchor, base }: Pattern): Reading[] {
  if (anchor === 'workspace') return [{ file: unmoved }];
  const segments = name.split('/');
  const climbs = segments.lastIndexOf('..') + 1;
  if (anchor === 'root') {
    // The name leaves out the folders that the path had in common with the workspace.
    const rest = segments.slice(climbs).join('/');
    const shared = rest === '' ? [] : withAncestors(base).filter((folder) => folder !== base);
    return [unmoved, ...shared.map((folder) => path.resolve(folder, rest))].map((file) => ({ file }));
  }
  // The name is the path from the workspace to the home, followed by the path within the home.
  const readings: Reading[] = [];
  for (let split = climbs; split <= segments.length; split++) {
    readings.push({ file: path.join(homedir(), ...segments.slice(split)), home: segments.slice(0, split).join('/') });
  }
  return readings.some(({ file }) => file === unmoved) ? readings : [...readings, { file: unmoved }];
}

/** Without "." and inner "..", and without a slash at its end. */
function normalizeName(memberName: string): string {
  const name = isWindows ? toWindowsName(memberName) : memberName;
  const normalized = /(^|\/)\.{0,2}(\/|$)/.test(name) ? posix.normalize(name) : name;
  return normalized.length > 1 && normalized.endsWith('/') ? normalized.slice(0, -1) : normalized;
}
