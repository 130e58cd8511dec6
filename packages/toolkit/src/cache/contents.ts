import { lstatSync, readdirSync } from 'node:fs';
import path from 'node:path';

export interface Contents {
  /** Absolute paths of files and folders. Those that do not exist are left out. */
  roots: readonly string[];
  /** Leaves out a file, or a folder with all that is in it, by its absolute path. */
  exclude?: (file: string) => boolean;
}

/** The roots that exist and, if `deep`, all that is in them. Links are not followed. */
export function listContents({ roots, exclude }: Contents, deep: boolean): string[] {
  const members: string[] = [];
  const visit = (file: string, isDirectory: boolean): void => {
    if (exclude?.(file)) return;
    members.push(file);
    if (!isDirectory || !deep) return;
    for (const entry of readdirSync(file, { withFileTypes: true })) {
      visit(file + path.sep + entry.name, entry.isDirectory());
    }
  };
  for (const root of roots) {
    const stats = lstatSync(root, { throwIfNoEntry: false });
    if (stats) visit(root, stats.isDirectory());
  }
  return members;
}
