import { randomUUID } from 'node:crypto';
import { chmodSync, lstatSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { log, orUndefined, plural, removeTree, UserError } from '../index.ts';
import { applyAttributes, type Attributes, isRoot } from './attributes.ts';
import { STAGE_PREFIX } from './contents.ts';
import { leadsToFolder, lstatIfPresent, native, readFolder, withAncestors } from './file-names.ts';
import { move, remove } from './move.ts';
import type { Staging } from './staging.ts';

const OWNER_ACCESS = 0o700;
const SHOWN = 5;

/** Moves what is staged into place: all of it or, by undoing each step, nothing. */
export class Placement {
  readonly #staging: Staging;
  readonly #folders: ReadonlyMap<string, Attributes>;
  readonly #undo: (() => void)[] = [];
  /** The files that were moved aside. It is deleted once nothing can fail any more. */
  readonly #displaced: string[] = [];
  readonly #kept: string[] = [];
  readonly #unlocked = new Set<string>();
  readonly #asidePrefix = STAGE_PREFIX + randomUUID().slice(0, 8);

  /** @param folders the entry's own folders */
  constructor(staging: Staging, folders: ReadonlyMap<string, Attributes>) {
    this.#staging = staging;
    this.#folders = folders;
  }

  /** `replace` drops what a target folder held before. */
  run(targets: readonly string[], replace: boolean): void {
    try {
      for (const target of targets) {
        const sources = this.#staging.sourcesOf(target);
        if (sources.length === 0) throw new UserError(`the entry does not hold ${target}`);
        this.#makeFolder(path.dirname(target));
        this.#place(sources, target, replace);
      }
    } catch (error) {
      for (const step of this.#undo.reverse()) orUndefined(step);
      throw error;
    }
    for (const file of this.#displaced) orUndefined(() => remove(file));
    this.#staging.remove();
    this.#finishFolders(new Set(targets));
    if (this.#kept.length === 0) return;
    log.warning(
      `Kept ${plural(this.#kept.length, 'folder')} with files, where the cache entry has a link or a file: ` +
        `${this.#kept.slice(0, SHOWN).join(', ')}${this.#kept.length > SHOWN ? ' and more' : ''}.`,
    );
  }

  #place(sources: string[], target: string, replace: boolean): void {
    const [source = ''] = sources;
    const present = lstatIfPresent(target);
    const isFolder = lstatSync(native(source)).isDirectory();
    // A folder with a stage in it may be a mount point, which cannot be moved.
    const stays = !replace || this.#staging.holdsStage(target);
    if (isFolder && stays && this.#staging.isFolderOnDisk(target)) return this.#merge(sources, target, replace);
    if (!isFolder && stays && present?.isDirectory() && readFolder(target).length > 0) {
      this.#kept.push(target);
      return;
    }
    // A folder that only leads to the members is no reason to delete a file.
    if (isFolder && present && !replace && !this.#folders.has(target) && !leadsToFolder(target)) {
      throw new UserError(`${target} is not a folder`);
    }
    this.#unlock(path.dirname(target));
    if (present) this.#setAside(target);
    move(source, target);
    this.#undo.push(() => move(target, source));
  }

  #merge(sources: string[], target: string, replace: boolean): void {
    const children = new Map<string, string[]>();
    for (const source of sources) {
      for (const { name } of readFolder(source)) {
        children.set(name, [...(children.get(name) ?? []), path.join(source, name)]);
      }
    }
    for (const { name } of replace ? readFolder(target) : []) {
      const file = path.join(target, name);
      if (children.has(name) || this.#staging.holdsStage(file)) continue;
      this.#unlock(target);
      this.#setAside(file);
    }
    for (const [name, staged] of children) this.#place(staged, path.join(target, name), replace);
  }

  #makeFolder(folder: string): void {
    if (leadsToFolder(folder)) return;
    const created = mkdirSync(native(folder), { recursive: true });
    if (created) this.#undo.push(() => removeTree(created));
  }

  #setAside(file: string): void {
    const aside = path.join(path.dirname(file), `${this.#asidePrefix}-${this.#displaced.length}`);
    move(file, aside);
    this.#displaced.push(aside);
    this.#undo.push(() => move(aside, file));
  }

  /** Opens a read-only folder that the entry has too, such as a Go module. It gets the entry's mode in the end. */
  #unlock(folder: string): void {
    if (isRoot || !this.#folders.has(folder) || this.#unlocked.has(folder)) return;
    const stats = lstatSync(native(folder));
    if ((stats.mode & OWNER_ACCESS) === OWNER_ACCESS) return;
    chmodSync(native(folder), stats.mode | OWNER_ACCESS);
    this.#unlocked.add(folder);
    this.#undo.push(() => chmodSync(native(folder), stats.mode));
  }

  /** The deepest come first, because a folder's mode may forbid reaching into it. */
  #finishFolders(targets: ReadonlySet<string>): void {
    for (const [folder, attributes] of [...this.#folders].sort(([a], [b]) => b.length - a.length)) {
      const isPlaced = this.#unlocked.has(folder) || withAncestors(folder).some((above) => targets.has(above));
      if (isPlaced) applyAttributes(folder, attributes);
    }
  }
}
