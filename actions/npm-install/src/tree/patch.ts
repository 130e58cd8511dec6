// To patch is to restore the node_modules of an earlier lockfile and let the manager update it. These checks decide
// whether the result equals a clean install.
import { existsSync, realpathSync, rmdirSync } from 'node:fs';
import path from 'node:path';
import { at, digest } from '@pitcrew/install';
import { orUndefined } from '@pitcrew/toolkit';
import type { Manifest } from '@pitcrew/workspaces';
import { idOf, type Locked } from '../lockfiles/locked.ts';
import type { Project } from '../project.ts';
import type { TreeMetadata } from './metadata.ts';
import { type InstalledPackages, ISOLATED_STORES, type Package } from './packages.ts';

// A clean install follows this many patches, so that an error which the checks miss does not last.
const MAX_PATCHES = 30;

export function describeSources(locked: readonly Locked[]): TreeMetadata['sources'] {
  const byId = Map.groupBy(locked, idOf);
  return Object.fromEntries(
    [...byId].map(([id, all]) => [id, digest([...new Set(all.map(({ source }) => source))], 8)]),
  );
}

/** What no patch may change: the places of built packages and their dependencies, and executables that share a name. */
export function describeFixed(installed: InstalledPackages): Pick<TreeMetadata, 'built' | 'fixed'> {
  const closures = installed.withInstallScripts().map((one) => installed.closureOf(one));
  const layout = closures.map((closure) =>
    closure.map(({ directory, manifest }) => `${directory} ${idOf(manifest)}`).join(),
  );

  // Which of two programs gets a name depends on the order of linking.
  const programs = [...installed.places].flatMap(([place, { manifest }]) => {
    const modules = place.slice(0, place.lastIndexOf(`${path.sep}node_modules${path.sep}`));
    return programsOf(manifest).map((name) => ({ link: `${modules} ${name}`, owner: `${place} ${idOf(manifest)}` }));
  });
  const contested = [...Map.groupBy(programs, ({ link }) => link).values()].filter((owners) => owners.length > 1);
  return {
    built: [...new Set(closures.flat().map(({ manifest }) => idOf(manifest)))],
    fixed: digest([
      layout.sort(),
      contested
        .flat()
        .map(({ owner }) => owner)
        .sort(),
    ]),
  };
}

function programsOf(manifest: Manifest): string[] {
  const bin = at(manifest, 'bin') ?? {};
  return typeof bin === 'object' ? Object.keys(bin) : [path.basename(manifest.name ?? '')];
}

/** Judged before the patch, by the new lockfile. */
export function refusalOf(earlier: TreeMetadata, locked: readonly Locked[]): string | undefined {
  if (earlier.patches >= MAX_PATCHES) return `the nearest cached node_modules has been updated ${MAX_PATCHES} times`;
  if (Object.keys(earlier.sources).length === 0) return 'it is not known what the nearest cached node_modules holds';
  const sources = describeSources(locked);
  const replaced = Object.keys(sources).find((id) => earlier.sources[id] && earlier.sources[id] !== sources[id]);
  if (replaced) return `${replaced} has another source than in the nearest cached node_modules`;
  const gone = earlier.built.find((id) => earlier.sources[id] && !sources[id]);
  if (gone) return `${gone} changed, and has an install script or is a dependency of a package that has one`;
  const added = locked.find((one) => one.hasInstallScript && !earlier.sources[idOf(one)]);
  return added && `${idOf(added)} is new and has an install script`;
}

export function findUnused(project: Project, installed: InstalledPackages): Package[] {
  return installed.unusedBy([project, ...project.members]);
}

/** Links in `.bin` that lead nowhere, or to a package that has no program of that name. */
export function findStrayLinks(installed: InstalledPackages): string[] {
  return installed.programLinks
    .filter(
      ({ link, target, owner }) =>
        !existsSync(target) || (owner && !programsOf(owner.manifest).includes(path.basename(link))),
    )
    .map(({ link }) => link);
}

/** A package in a folder for which the lockfile has another or none, if it names the folders. */
function findMisplaced(project: Project, installed: InstalledPackages, locked: readonly Locked[]): Package | undefined {
  const realPath = (folder: string): string | undefined => orUndefined(() => realpathSync.native(folder));
  const located = locked.flatMap((one) => (one.location ? { id: idOf(one), location: one.location } : []));
  const ids = new Set(located.map(({ id }) => id));
  const idAt = new Map(located.map(({ id, location }) => [realPath(path.join(project.directory, location)), id]));
  return installed.all
    .filter(({ directory }) => !directory.split(path.sep).some((name) => ISOLATED_STORES.includes(name)))
    .find(({ directory, manifest }) => ids.has(idOf(manifest)) && idAt.get(realPath(directory)) !== idOf(manifest));
}

/** Judged after the patch, by what is on disk. Bun in particular removes nothing. */
export function driftOf(
  earlier: TreeMetadata,
  project: Project,
  installed: InstalledPackages,
  locked: readonly Locked[],
): string | undefined {
  const ids = new Set(locked.map(idOf));
  const leftover =
    installed.all.find(({ manifest }) => earlier.sources[idOf(manifest)] && !ids.has(idOf(manifest))) ??
    // An alias, a tarball or a git dependency has another name or version in the lockfile.
    findUnused(project, installed).find(({ directory }) => !earlier.unused.includes(directory)) ??
    findMisplaced(project, installed, locked);
  if (leftover) return `the update left ${idOf(leftover.manifest)} behind`;
  const stray = findStrayLinks(installed).find((link) => !earlier.strayLinks.includes(link));
  if (stray) return `the update left ${path.relative(project.directory, stray)} behind`;
  if (describeFixed(installed).fixed === earlier.fixed) return undefined;
  return 'the change reaches a package with an install script, or two executables with the same name';
}

/** Managers leave the folders of removed packages behind, where a clean install has none. */
export function removeEmptyFolders(folders: readonly string[]): void {
  for (const start of folders) {
    // Each removal may empty the folder above.
    for (let folder = start; /^(node_modules|\.bin|@.*)$/.test(path.basename(folder)); folder = path.dirname(folder)) {
      orUndefined(() => rmdirSync(folder));
    }
  }
}
