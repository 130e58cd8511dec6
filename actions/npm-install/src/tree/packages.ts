// The packages in node_modules, and how they find each other.
import { existsSync, readdirSync, readFileSync, readlinkSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { isInside, walk } from '@pitcrew/install';
import { orUndefined } from '@pitcrew/toolkit';
import { dependenciesOf, type Manifest, type WorkspacePackage } from '@pitcrew/workspaces';
import { INSTALL_EVENTS, listEvents } from '../scripts/events.ts';

/** Where pnpm, Bun and Yarn's pnpm linker keep one folder for each package. */
const ISOLATED_STORES = ['.pnpm', '.bun', '.store'];

export type Package = WorkspacePackage;

export interface Installed {
  packages: Package[];
  /** The links in `.bin` folders. */
  programLinks: string[];
  /** The folders of packages and scopes that hold nothing. */
  emptyFolders: string[];
}

/** What a folder's node_modules holds. */
export function listModules(directory: string): string[] {
  const folder = path.join(directory, 'node_modules');
  const names = orUndefined(() => readdirSync(folder)) ?? [];
  // As root, pnpm makes this folder for every script.
  return names.filter((name) => name !== '.tmp').map((name) => path.join(folder, name));
}

export function readPackage(directory: string): Package | undefined {
  const file = path.join(directory, 'package.json');
  const manifest = orUndefined(() => JSON.parse(readFileSync(file, 'utf8').trimStart()) as Manifest | null);
  return manifest ? { directory, manifest } : undefined;
}

export function readInstalled(modulesFolders: readonly string[]): Installed {
  const installed: Installed = { packages: [], programLinks: [], emptyFolders: [] };

  function addPackage(directory: string): void {
    const found = readPackage(directory);
    if (found) installed.packages.push(found);
    addModules(path.join(directory, 'node_modules'));
  }

  function addStore(store: string): void {
    for (const name of readdirSync(store)) {
      addModules(path.join(store, name, 'node_modules'));
      if (path.basename(store) === '.store') addPackage(path.join(store, name, 'package'));
    }
  }

  function addModules(folder: string): void {
    if (!existsSync(folder)) return;
    const entries = readdirSync(folder, { withFileTypes: true });
    if (entries.length === 0) installed.emptyFolders.push(folder);
    for (const entry of entries) {
      const place = path.join(folder, entry.name);
      if (entry.isSymbolicLink() && path.basename(folder) === '.bin') installed.programLinks.push(place);
      if (!entry.isDirectory()) continue;
      if (ISOLATED_STORES.includes(entry.name)) addStore(place);
      else if (entry.name.startsWith('@') || entry.name === '.bin') addModules(place);
      else if (!entry.name.startsWith('.')) addPackage(place);
    }
  }

  modulesFolders.forEach(addModules);
  return installed;
}

/** The real folder of what `require(name)` finds from a folder. */
export function resolvePackage(name: string, from: string): string | undefined {
  const place = path.join(from, 'node_modules', name);
  if (existsSync(path.join(place, 'package.json'))) return realpathSync.native(place);
  return from === path.dirname(from) ? undefined : resolvePackage(name, path.dirname(from));
}

export function hasInstallScripts(one: Package): boolean {
  return listEvents(one, INSTALL_EVENTS).length > 0;
}

/** The packages and all that they depend on, peers included. */
export function findClosure(start: readonly Package[]): Package[] {
  // Items added in the loop are visited too.
  const closure = new Map(start.map((one) => [one.directory, one]));
  for (const { directory, manifest } of closure.values()) {
    const isOwn = !directory.split(path.sep).includes('node_modules');
    for (const [name] of dependenciesOf(isOwn ? manifest : { ...manifest, devDependencies: {} })) {
      const folder = resolvePackage(name, directory);
      const found = folder && !closure.has(folder) && readPackage(folder);
      if (found) closure.set(found.directory, found);
    }
  }
  return [...closure.values()];
}

/** A link that leads out of `workspace`, such as to a shared store. Without `workspace`, any link. */
export function findLink(roots: readonly string[], workspace?: string): string | undefined {
  let link: string | undefined;
  for (const root of roots) {
    walk(root, (file, kind) => {
      // node-gyp links to the Python that it built with, which nothing needs afterwards.
      if (!kind.isSymbolicLink() || file.includes('node_gyp_bins')) return;
      if (!workspace || !isInside(path.resolve(path.dirname(file), readlinkSync(file)), workspace)) link ??= file;
    });
  }
  return link;
}
