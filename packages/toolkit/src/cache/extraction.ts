import { constants, copyFileSync, linkSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { capture, job, log, orWarn } from '../index.ts';
import { applyAttributes, attributeRules, type Attributes } from './attributes.ts';
import type { Destinations } from './destinations.ts';
import { DamagedEntryError, ForeignEntryError } from './errors.ts';
import { leadsToFolder, lstatIfPresent, native, pathWithin, withAncestors } from './file-names.ts';
import { FileWriters } from './file-writers.ts';
import type { Staging } from './staging.ts';
import type { Member } from './tar-reader.ts';

const MAX_LINKS_IN_PATH = 40;

type Pending = { attributes: Attributes } & (
  { kind: 'symlink'; target: string } | { kind: 'hardlink'; original: string } | { kind: 'fifo' }
);

/** Writes the members of one entry into their stages. Links are made last, so that nothing is written through one. */
export class Extraction {
  /** The entry's folders, by destination. They get their attributes once they are in place. */
  readonly folders = new Map<string, Attributes>();
  readonly #destinations: Destinations;
  readonly #staging: Staging;
  readonly #attributesOf: (member: Member) => Attributes;
  readonly #writers = new FileWriters();
  /** The regular files, by destination. */
  readonly #files = new Set<string>();
  /** What is made after the regular files, by destination. */
  readonly #pending = new Map<string, Pending>();
  /** Folders that no link of the entry leads through. */
  readonly #direct = new Set<string>();

  constructor(destinations: Destinations, staging: Staging, lean: boolean) {
    this.#destinations = destinations;
    this.#staging = staging;
    this.#attributesOf = attributeRules(lean);
  }

  add(member: Member): void {
    const { type, name, target } = member;
    const file = this.#locate(name, type === 'Directory' || type === 'SymbolicLink');
    const attributes = this.#attributesOf(member);
    switch (type) {
      case 'File':
      case 'OldFile':
      case 'ContiguousFile':
        this.#pending.delete(file);
        this.#files.add(file);
        this.#writers.open(native(this.#staging.addFile(file)), member.size, attributes);
        break;
      case 'Directory':
        this.#staging.addFolder(file);
        this.folders.set(file, attributes);
        break;
      case 'SymbolicLink':
        this.#pending.set(file, { kind: 'symlink', target, attributes });
        this.#direct.clear();
        break;
      case 'Link':
        this.#addHardLink(file, this.#locate(target, false), attributes);
        break;
      case 'FIFO':
        this.#pending.set(file, { kind: 'fifo', attributes });
        break;
      case 'BlockDevice':
      case 'CharacterDevice':
        log.warning(`${file} is a device, and is not restored.`);
        break;
      default:
        throw new ForeignEntryError(`it holds ${name}, whose type (${type}) is not supported`);
    }
  }

  /** Takes a piece of the last file's content. */
  write(content: Uint8Array): void {
    this.#writers.write(content);
  }

  async finish(): Promise<void> {
    await this.#writers.finish();
    // All folders first: where case does not matter, a link could otherwise take a folder's place.
    const places = [...this.#pending].map(([file, pending]) => ({
      file,
      pending,
      staged: this.#staging.addFile(file),
    }));
    for (const { file, pending, staged } of places) {
      if (lstatIfPresent(staged)?.isDirectory()) {
        log.warning(`${file} is restored as a folder, because the cache entry has files in it.`);
        continue;
      }
      if (this.#files.has(file)) rmSync(native(staged));
      if (pending.kind === 'hardlink') this.#makeHardLink(this.#staging.addFile(pending.original), staged);
      if (pending.kind === 'symlink') this.#makeSymlink(file, pending.target, staged);
      if (pending.kind === 'fifo') await orWarn(`${file} is not restored`, () => capture('mkfifo', [staged]));
      applyAttributes(staged, pending.attributes, pending.kind === 'symlink');
    }
  }

  stop(): Promise<void> {
    return this.#writers.stop();
  }

  #addHardLink(file: string, original: string, attributes: Attributes): void {
    // That is how tar stores a file that it is given twice.
    if (file === original) return;
    const pending = this.#pending.get(original);
    if (!pending && !this.#files.has(original)) throw new DamagedEntryError(`it lacks ${original}, which a link names`);
    this.#pending.set(file, pending ?? { kind: 'hardlink', original, attributes });
    if (pending?.kind === 'symlink') this.#direct.clear();
  }

  #makeHardLink(original: string, link: string): void {
    if (!lstatIfPresent(original)?.isFile()) throw new DamagedEntryError('it has a hard link to what is not a file');
    try {
      linkSync(native(original), native(link));
    } catch {
      // The two are on different disks here, or this one has no hard links.
      copyFileSync(native(original), native(link), constants.COPYFILE_EXCL);
    }
  }

  #makeSymlink(file: string, target: string, staged: string): void {
    if (process.platform !== 'win32') return symlinkSync(native(target), native(staged));
    // Windows has to be told what a link leads to. A junction is absolute, and takes no privilege to make.
    const end = this.#resolve(path.resolve(path.dirname(file), target));
    const isFolder = this.folders.has(end) || (!this.#files.has(end) && leadsToFolder(end));
    const folderType = path.isAbsolute(target) ? 'junction' : 'dir';
    symlinkSync(target, staged, isFolder ? folderType : 'file');
  }

  /** actions/cache follows links when it expands a pattern, so its entries can have members behind one of their links. */
  #locate(name: string, isFolder: boolean): string {
    const file = this.#destinations.locate(name, isFolder);
    const folder = path.dirname(file);
    if (this.#pending.size === 0 || this.#direct.has(folder)) return file;
    const resolved = this.#resolve(folder);
    if (resolved === folder) {
      this.#direct.add(folder);
      return file;
    }
    const real = path.join(resolved, path.basename(file));
    if (this.#destinations.covers(real) || this.#isNamedThroughLink(file, real)) return real;
    throw new ForeignEntryError(`it holds ${name}, which a link leads out of the paths`);
  }

  /** Whether a line such as "node_modules/app/dist" asks for the file, and it stays in the workspace. */
  #isNamedThroughLink(file: string, real: string): boolean {
    const above = withAncestors(file);
    const behindLink = above.slice(
      0,
      above.findLastIndex((other) => this.#pending.has(other)),
    );
    return (
      pathWithin(job.workspace, real) !== undefined && behindLink.some((other) => this.#destinations.isNamed(other))
    );
  }

  /** The path without the entry's links in it. */
  #resolve(file: string, budget = { links: MAX_LINKS_IN_PATH }): string {
    const parent = path.dirname(file);
    if (parent === file) return file;
    const folder = this.#resolve(parent, budget);
    const resolved = folder === parent ? file : path.join(folder, path.basename(file));
    const link = this.#pending.get(resolved);
    if (link?.kind !== 'symlink' || budget.links === 0) return resolved;
    budget.links--;
    return this.#resolve(path.resolve(folder, link.target), budget);
  }
}
