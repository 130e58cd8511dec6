import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readFileSync, readlinkSync } from 'node:fs';
import path from 'node:path';
import { isInside, walk } from '@pitcrew/install';
import type { Manifest } from '@pitcrew/workspaces';
import { INSTALL_EVENTS } from '../managers/manager.ts';

const PACKAGE_MANIFEST = /[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)[\\/]package\.json$/;
// Build tools' caches, and the notes that managers keep: a script may change these without changing any package.
const VOLATILE =
  /[\\/]node_modules[\\/]\.(cache|vite[^\\/]*|tmp|[^\\/]+\.(json|ya?ml)|yarn-integrity)$|install-state\.gz$/;

/** A hash of every name and size. It shows whether scripts have changed the tree, at the cost of one `lstat` a file. */
export function outline(roots: readonly string[]): string {
  const hash = createHash('sha256');
  for (const root of roots) {
    walk(root, (file, kind) => {
      if (VOLATILE.test(file)) return false;
      hash.update(`${file}\0${kind.isFile() ? lstatSync(file).size : ''}\0`);
      return true;
    });
  }
  return hash.digest('hex');
}

export interface Inspection {
  /** The dependencies that have install scripts. */
  scripted: Set<string>;
  /** A link to something that no entry would hold, such as a shared store. */
  outwardLink?: string;
}

export function inspect(roots: readonly string[], workspace: string): Inspection {
  const inspection: Inspection = { scripted: new Set() };
  for (const root of roots) {
    walk(root, (file, kind) => {
      if (kind.isSymbolicLink()) {
        const target = path.resolve(path.dirname(file), readlinkSync(file));
        // node-gyp links to the Python that it built with, which nothing needs afterwards.
        if (!isInside(target, workspace) && !file.includes('node_gyp_bins')) inspection.outwardLink ??= file;
        return;
      }
      const name = file.endsWith('package.json') && PACKAGE_MANIFEST.exec(file)?.[1];
      if (name && hasInstallScript(file)) inspection.scripted.add(name.replace('\\', '/'));
    });
  }
  return inspection;
}

function hasInstallScript(manifestFile: string): boolean {
  try {
    const { scripts } = JSON.parse(readFileSync(manifestFile, 'utf8')) as Manifest;
    return INSTALL_EVENTS.some((event) => scripts?.[event]) || existsSync(path.join(manifestFile, '../binding.gyp'));
  } catch {
    // Packages ship broken manifests as test fixtures.
    return false;
  }
}
