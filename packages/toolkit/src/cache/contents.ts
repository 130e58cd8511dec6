import path from 'node:path';
import { lstatIfPresent, readFolder } from './file-names.ts';

export interface Contents {
  /** Absolute paths of files and folders. Those that do not exist are left out. */
  roots: readonly string[];
  /** Leaves out a file, or a folder with all that is in it, by its absolute path. */
  exclude?: (file: string) => boolean;
}

/** The name of a staging folder starts so. One that a killed job has left behind is never saved. */
export const STAGE_PREFIX = '.pitcrew-stage-';

/** The roots that exist and all that is in them, each folder before its content. Links are not followed. */
export function listContents({ roots, exclude }: Contents): string[] {
  const files: string[] = [];
  const visit = (file: string, isDirectory: boolean): void => {
    if (exclude?.(file)) return;
    files.push(file);
    if (!isDirectory) return;
    for (const { name, kind } of readFolder(file)) {
      if (!name.startsWith(STAGE_PREFIX)) visit(file + path.sep + name, kind.isDirectory());
    }
  };
  for (const root of roots) {
    const stats = lstatIfPresent(root);
    if (stats) visit(path.resolve(root), stats.isDirectory());
  }
  return files;
}
