import { cpSync, existsSync, lstatSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { errorCode } from '@pitcrew/toolkit';

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    // In a container job the workspace and the temporary folder can be two mounts.
    if (errorCode(error) !== 'EXDEV') throw error;
    cpSync(from, to, { recursive: true, preserveTimestamps: true });
    rmSync(from, { recursive: true });
  }
}

/** Reports of a part of the tests, kept where nothing in the command can take them for those of all. */
export class HiddenFiles {
  readonly #folder: string;
  readonly #directory: string;
  /** Where each file is kept. Of two with the same path the later stays, as it would have replaced the other. */
  readonly #places = new Map<string, string>();
  #count = 0;

  /** @param directory that of the command, which is no report whatever a hook says */
  constructor(folder: string, directory: string) {
    this.#folder = folder;
    this.#directory = directory;
  }

  get paths(): string[] {
    return [...this.#places.keys()];
  }

  hide(paths: readonly string[]): void {
    mkdirSync(this.#folder, { recursive: true });
    for (const file of paths.filter((one) => this.#isReport(one))) {
      const place = path.join(this.#folder, String(this.#count++));
      // A folder before it in the list may have held it.
      if (!existsSync(file)) continue;
      move(file, place);
      this.#places.set(file, place);
    }
  }

  /** @param replaces whether they take the place of what has been written since */
  restore(replaces = false): void {
    for (const [file, place] of [...this.#places].reverse()) {
      if (replaces) rmSync(file, { recursive: true, force: true });
      // The command may have removed the folder, and would have removed the report with it.
      if (!existsSync(file) && existsSync(path.dirname(file))) move(place, file);
    }
  }

  #isReport(file: string): boolean {
    const stats = lstatSync(file, { throwIfNoEntry: false });
    const holds = (inner: string): boolean => (inner + path.sep).startsWith(file + path.sep);
    const isOfRunner = Object.entries(process.env).some(
      ([name, value]) => name.startsWith('GITHUB_') && value === file,
    );
    const isOwn = file.startsWith(path.dirname(this.#folder) + path.sep) || holds(this.#folder);
    return Boolean(stats?.isFile() || stats?.isDirectory()) && !holds(this.#directory) && !isOfRunner && !isOwn;
  }
}
