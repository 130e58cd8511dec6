// What the code of a dependency with an install script shows about what that script may do.
import { lstatSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { walk } from '@pitcrew/install';
import { INSTALL_EVENTS } from '../own-scripts/events.ts';
import { textOfScripts } from '../own-scripts/text.ts';
import type { InstalledPackages, Package } from './packages.ts';

const CODE = /\.([cm]?js|json|sh|py)$|[\\/][^.\\/]+$/;
const MAX_CODE_BYTES = 20 * 1024 * 1024;
const FINDS_THE_PROJECT = ['INIT_CWD', 'npm_config_local_prefix', 'PROJECT_CWD', '../../package.json'];
const NAMES_A_MANIFEST = /package\.json|\/package["'`]/;

/** Whether the package's install script may read the project's package.json. */
export function mayReadManifest(scripted: Package, installed: InstalledPackages): boolean {
  const script = textOfScripts(scripted, INSTALL_EVENTS);
  if (!FINDS_THE_PROJECT.some((word) => script.includes(word))) return false;
  return codeOf(installed.closureOf(scripted)).some((text) => NAMES_A_MANIFEST.test(text));
}

export function* codeOf(packages: Package[]): Generator<string> {
  for (const { directory } of packages) {
    const files: string[] = [];
    walk(directory, (file, kind) => {
      if (kind.isFile() && CODE.test(file) && lstatSync(file).size < MAX_CODE_BYTES) files.push(file);
      return path.basename(file) !== 'node_modules';
    });
    for (const file of files) yield readFileSync(file, 'latin1');
  }
}
