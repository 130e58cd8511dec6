import { randomUUID } from 'node:crypto';
import { chmodSync, cpSync, existsSync, lstatSync, mkdirSync, readdirSync, readlinkSync } from 'node:fs';
import { renameSync, rmSync, statfsSync, statSync } from 'node:fs';
import path from 'node:path';
import { errorCode, messageOf, UserError } from '../index.ts';

// An entry is unpacked into a staging folder that mirrors the file system, and moved into place only once it is
// known to be whole. Moving is a few renames, and is undone if one of them fails.

const OWNER_ACCESS = 0o700;
const NEARLY_NO_BYTES = 1024 * 1024;

/** Where `file`, an absolute path, is in the stage. */
export function stagedPath(stage: string, file: string, platform = path): string {
  return platform.join(stage, platform.sep === '\\' ? file.replace(/^([A-Za-z]):/, '$1') : file);
}

/** The roots of the file system that the stage has something for. */
export function stagedRoots(stage: string): string[] {
  return process.platform === 'win32' ? readdirSync(stage).map((drive) => `${drive}:\\`) : ['/'];
}

/**
 * Gives the stage's links the folders that they lead to on the real disk, and tells whether there were any.
 * actions/cache follows links when it expands a pattern, so its archives can have members behind one.
 */
export function mirrorLinkTargets(stage: string): boolean {
  let mirrored = false;
  const visit = (folder: string): void => {
    for (const entry of readdirSync(stagedPath(stage, folder), { withFileTypes: true })) {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) visit(file);
      if (!entry.isSymbolicLink()) continue;
      const target = path.resolve(folder, readlinkSync(stagedPath(stage, file)));
      if (!existsSync(target) || !statSync(target).isDirectory()) continue;
      mkdirSync(stagedPath(stage, target), { recursive: true });
      mirrored = true;
    }
  };
  stagedRoots(stage).forEach(visit);
  return mirrored;
}

/** Removes a tree, also one with read-only folders such as Go's module cache. */
export function removeTree(file: string): void {
  try {
    rmSync(file, { recursive: true, force: true });
  } catch {
    chmodSync(file, OWNER_ACCESS);
    for (const entry of readdirSync(file, { withFileTypes: true })) {
      if (entry.isDirectory()) removeTree(path.join(file, entry.name));
    }
    rmSync(file, { recursive: true, force: true });
  }
}

/** Moves the staged `targets` into place: all of them or none. `replace` drops what a target folder held before. */
export function moveIntoPlace(stage: string, targets: readonly string[], replace: boolean): void {
  const undo: (() => void)[] = [];
  const displaced: string[] = [];
  const suffix = `.pitcrew-${randomUUID().slice(0, 8)}`;

  function place(source: string, target: string, merge: boolean): void {
    const staged = lstatSync(source);
    // Renaming a folder, or anything in it, takes write access to it.
    const readOnly = staged.isDirectory() && (staged.mode & OWNER_ACCESS) !== OWNER_ACCESS;
    if (readOnly) chmodSync(source, staged.mode | OWNER_ACCESS);

    const present = lstatSync(target, { throwIfNoEntry: false });
    if (present && merge && staged.isDirectory() && statSync(target, { throwIfNoEntry: false })?.isDirectory()) {
      for (const name of readdirSync(source)) place(path.join(source, name), path.join(target, name), true);
      return;
    }
    if (present) {
      const aside = path.join(path.dirname(target), `${suffix}-${displaced.length}`);
      renameSync(target, aside);
      displaced.push(aside);
      undo.push(() => renameSync(aside, target));
    }
    undo.push(() => removeTree(target));
    move(source, target);
    if (readOnly) chmodSync(target, staged.mode);
  }

  try {
    for (const target of targets) {
      const created =
        path.dirname(target) === target ? undefined : mkdirSync(path.dirname(target), { recursive: true });
      if (created) undo.push(() => removeTree(created));
      place(stagedPath(stage, target), target, !replace);
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
  displaced.forEach(removeTree);
}

function move(source: string, target: string): void {
  try {
    renameSync(source, target);
  } catch (error) {
    if (errorCode(error) !== 'EXDEV') throw error;
    try {
      cpSync(source, target, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
    } catch (failure) {
      throw namingFullDisk(failure, path.dirname(target));
    }
  }
}

/** Of a write that fits only in part, tar gives just the count of bytes, and Node's copy says EIO. */
export function namingFullDisk(error: unknown, folder: string): unknown {
  const { bavail, bsize, blocks } = statfsSync(folder);
  if (blocks === 0 || bavail * bsize >= NEARLY_NO_BYTES) return error;
  return new UserError(`no space left on the disk of ${folder}: ${messageOf(error)}`, { cause: error });
}
