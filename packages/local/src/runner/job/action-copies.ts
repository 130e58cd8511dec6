import { constants, copyFileSync, cpSync, lstatSync, mkdirSync, readlinkSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { removeTree } from '@pitcrew/toolkit';
import { isArchive } from '../remote/archives.ts';
import { askGit, git } from '../remote/git.ts';

/** A job's own copies of the repositories that its actions are in, so that no action can change the user's files. */
export class ActionCopies {
  readonly #folder: string;
  readonly #copies = new Map<string, string>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Each repository is copied once, and a copy stands for itself. */
  async of(source: string): Promise<string> {
    const known = this.#copies.get(source);
    if (known) return known;
    const copy = path.join(this.#folder, String(this.#copies.size / 2 + 1), path.basename(source));
    if (isArchive(source)) cpSync(source, copy, { recursive: true, verbatimSymlinks: true });
    else await this.#copyUnignored(source, copy);
    this.#copies.set(source, copy).set(copy, copy);
    return copy;
  }

  async #copyUnignored(source: string, target: string): Promise<void> {
    mkdirSync(target, { recursive: true });
    for (const name of await this.#listUnignored(source)) {
      const [from, to] = [path.join(source, name), path.join(target, name)];
      const stats = lstatSync(from, { throwIfNoEntry: false });
      if (!stats) continue;
      mkdirSync(path.dirname(to), { recursive: true });
      if (stats.isSymbolicLink()) symlinkSync(readlinkSync(from), to);
      else if (stats.isFile()) copyFileSync(from, to, constants.COPYFILE_FICLONE);
      // Git lists a submodule as one path.
      else if (stats.isDirectory() && path.resolve(from) !== path.resolve(source)) await this.#copyUnignored(from, to);
    }
  }

  async #listUnignored(folder: string): Promise<string[]> {
    const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--deduplicate'];
    const split = (listing = ''): string[] => listing.split('\0').filter(Boolean);
    const files = split(await askGit(folder, list));
    if (files.length > 0) return files;

    // It is in no repository, or in an ignored folder such as node_modules. Its own .gitignore files still count.
    const empty = path.join(this.#folder, 'empty.git');
    await git(this.#folder, ['init', '--quiet', '--bare', empty]);
    const listing = await git(folder, list, { env: { GIT_DIR: empty, GIT_WORK_TREE: folder } });
    removeTree(empty);
    return split(listing);
  }
}
