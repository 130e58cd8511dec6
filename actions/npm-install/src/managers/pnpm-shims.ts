// A shim is the script in a `.bin` folder that starts a dependency's executable. On an existing node_modules, pnpm
// before 12 writes those in `.pnpm` differently than a clean install does: the path leads through a link, a package gets
// shims for its own executables, and a target that an install script has replaced is started in another way.
import { existsSync, readdirSync, readFileSync, realpathSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '@pitcrew/install';
import { orUndefined } from '@pitcrew/toolkit';
import { readOptionalManifest } from '@pitcrew/workspaces';
import { eventsOf, INSTALL_EVENTS } from '../own-scripts/events.ts';
import type { Session } from './manager.ts';

const TARGET = /"\$basedir\/(\.\.\/[^"]+)"/;

interface Shim {
  file: string;
  text: string;
  /** The target as the shim spells it, relative to its folder. */
  spelled: string;
  /** Its real path. */
  target: string;
  /** The package whose `.bin` folder holds the shim. The hoisted ones have none. */
  owner?: { directory: string; modules: string; dependencies: string[] };
}

/**
 * Runs an install on an existing node_modules, and then makes the shims those of a clean install.
 * Gives the reason if one of them cannot be.
 */
export async function withCleanShims(
  { root, version }: Session,
  install: () => Promise<void>,
): Promise<string | undefined> {
  const store = orUndefined(() => realpathSync(path.join(root.directory, 'node_modules', '.pnpm')));
  const before = store && parseInt(version) < 12 ? readShims(store) : undefined;
  await install();
  if (!store || !before) return undefined;

  const byFile = new Map(before.map((shim) => [shim.file, shim]));
  const byContent = new Map(before.map((shim) => [identityOf(shim), shim]));
  let problem: string | undefined;
  for (const shim of readShims(store)) {
    const { file, target, owner } = shim;
    const inPlace = byFile.get(file);
    const provider = owner?.dependencies.find((folder) => isInside(target, folder));
    // Such as a bundled dependency's.
    const isNested = owner && isInside(target, path.join(owner.directory, 'node_modules'));
    const isStale = owner && !provider && !isInside(target, owner.modules);
    // Also in a clean install, a package that uses a member gets shims for its own executables.
    const usesMember = owner?.dependencies.some((folder) => !isInside(folder, store));
    if (!isStale && inPlace?.target === target) {
      rewrite(shim, inPlace.text);
    } else if (isStale || (owner && !provider && !isNested && !usesMember)) {
      removeShim(file);
    } else if (provider && hasInstallScript(provider)) {
      const twin = byContent.get(identityOf(shim));
      if (twin) rewrite(shim, twin.text);
      else problem = `a changed package uses ${path.basename(file)}, which an install script may replace`;
    }
  }
  return problem;
}

/** Shims that agree in this have the same text. */
function identityOf({ file, spelled, target }: Shim): string {
  return [path.basename(file), spelled, target].join(' ');
}

function readShims(store: string): Shim[] {
  const hoisted = shimsIn(path.join(store, 'node_modules', '.bin'));
  const folders = readdirSync(store).filter((name) => name !== 'node_modules');
  const ofPackages = folders.flatMap((name) => {
    const modules = path.join(store, name, 'node_modules');
    const entries = packagesIn(modules);
    const directory = entries.find(({ isLink }) => !isLink)?.place;
    const shims = directory ? shimsIn(path.join(directory, 'node_modules', '.bin')) : [];
    if (!directory || shims.length === 0) return [];
    const dependencies = entries.flatMap(({ place, isLink }) =>
      isLink ? (orUndefined(() => realpathSync(place)) ?? []) : [],
    );
    return shims.map((shim) => ({ ...shim, owner: { directory, modules, dependencies } }));
  });
  return [...hoisted, ...ofPackages];
}

function packagesIn(folder: string): { place: string; isLink: boolean }[] {
  const entries = orUndefined(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries.flatMap((entry) => {
    const place = path.join(folder, entry.name);
    if (entry.name.startsWith('.')) return [];
    return entry.name.startsWith('@') ? packagesIn(place) : { place, isLink: entry.isSymbolicLink() };
  });
}

function shimsIn(folder: string): Shim[] {
  if (!existsSync(folder)) return [];
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && !/\.ps1$/.test(entry.name),
  );
  return files.flatMap(({ name }) => {
    const file = path.join(folder, name);
    const text = readFileSync(file, 'utf8');
    const spelled = TARGET.exec(text)?.[1];
    if (!spelled) return [];
    const target = path.resolve(folder, spelled);
    return { file, text, spelled, target: orUndefined(() => realpathSync(target)) ?? target };
  });
}

function hasInstallScript(directory: string): boolean {
  return eventsOf({ directory, manifest: readOptionalManifest(directory) }, INSTALL_EVENTS).length > 0;
}

function rewrite({ file, text }: Shim, wanted: string): void {
  if (text !== wanted) writeFileSync(file, wanted);
}

/** With its `.bin` and `node_modules` folders, if it was the last in them. */
function removeShim(file: string): void {
  rmSync(file);
  for (const above of ['..', '../..']) orUndefined(() => rmdirSync(path.resolve(file, above)));
}
