import { chmodSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';

/** Removes a tree, also one with read-only folders such as Go's module cache. */
export function removeTree(file: string): void {
  try {
    rmSync(file, { recursive: true, force: true });
  } catch {
    chmodSync(file, 0o700);
    for (const entry of readdirSync(file, { withFileTypes: true })) {
      if (entry.isDirectory()) removeTree(path.join(file, entry.name));
    }
    rmSync(file, { recursive: true, force: true });
  }
}
