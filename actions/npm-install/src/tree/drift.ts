// npm can update the node_modules of an earlier lockfile. These checks decide whether that equals a clean install.
import { existsSync, readlinkSync, rmdirSync } from 'node:fs';
import path from 'node:path';
import { at, digest } from '@pitcrew/install';
import { orUndefined } from '@pitcrew/toolkit';
import type { Manifest } from '@pitcrew/workspaces';
import type { NpmPackage } from '@pitcrew/workspaces/lockfiles';
import type { Project } from '../project.ts';
import type { Baseline } from './metadata.ts';
import { findClosure, hasInstallScripts, type Installed, type Package } from './packages.ts';

// A clean install follows this many updates, so that an error which the checks miss does not last.
const MAX_UPDATES = 30;

export function describeBaseline(project: Project, installed: Installed, locked: NpmPackage[]): Baseline {
  const closures = installed.packages.filter(hasInstallScripts).map((one) => findClosure([one]));
  const layouts = closures.map((closure) => closure.map(describePlace).join());
  const lockedPlaces = new Set(locked.map((one) => `${path.join(project.directory, one.location)} ${identify(one)}`));
  return {
    sources: describeSources(locked),
    built: [...new Set(closures.flat().map(({ manifest }) => identify(manifest)))],
    fixed: digest([layouts.sort(), listRivals(project, installed).sort()]),
    unlocked: installed.packages.map(describePlace).filter((place) => !lockedPlaces.has(place)),
    strayLinks: listStrayLinks(project, installed),
    updates: 0,
  };
}

/** Judged before the update, by the new lockfile. */
export function findUpdateBlocker(earlier: Baseline, locked: readonly NpmPackage[]): string | undefined {
  if (earlier.updates >= MAX_UPDATES) return `the nearest cached node_modules has been updated ${MAX_UPDATES} times`;
  const sources = describeSources(locked);
  for (const [id, source] of Object.entries(earlier.sources)) {
    if (sources[id] && sources[id] !== source)
      return `${id} has another source than in the nearest cached node_modules`;
    const isBuiltAndGone = !sources[id] && earlier.built.includes(id);
    if (isBuiltAndGone) return `${id} changed, and has an install script or is a dependency of a package that has one`;
  }
  for (const one of locked) {
    const mayBeBuilt = one.hasInstallScript || one.resolved?.startsWith('git');
    if (mayBeBuilt && !earlier.sources[identify(one)]) return `${identify(one)} is new and may run a script`;
  }
  return undefined;
}

/** Judged after the update, by what is on disk. */
export function findDrift(earlier: Baseline, now: Baseline): string | undefined {
  const known = new Set([...earlier.unlocked, ...earlier.strayLinks]);
  const leftover = [...now.unlocked, ...now.strayLinks].find((place) => !known.has(place));
  if (leftover) return `the update left ${leftover} behind`;
  if (now.fixed === earlier.fixed) return undefined;
  return 'the change reaches a package with an install script, or two executables with the same name';
}

/** npm leaves the folders of removed packages behind, where a clean install has none. */
export function removeEmptyFolders(folders: readonly string[]): void {
  for (const start of folders) {
    // Each removal may empty the folder above.
    for (let folder = start; /^(node_modules|\.bin|@.*)$/.test(path.basename(folder)); folder = path.dirname(folder)) {
      orUndefined(() => rmdirSync(folder));
    }
  }
}

function identify({ name, version }: { name?: string; version?: string }): string {
  return `${name}@${version}`;
}

function describePlace({ directory, manifest }: Package): string {
  return `${directory} ${identify(manifest)}`;
}

function describeSources(locked: readonly NpmPackage[]): Baseline['sources'] {
  const sources: Baseline['sources'] = {};
  for (const [id, copies] of Map.groupBy(locked, identify)) {
    sources[id] = digest([...new Set(copies.map(({ integrity, resolved }) => integrity ?? resolved))], 8);
  }
  return sources;
}

/** Each link that a package asks for in a `.bin` folder, with the folder that the link leads through. */
function listClaims(project: Project, { packages }: Installed): { link: string; owner: Package }[] {
  const linkedMembers = project.members.map(({ manifest, directory }) => ({
    directory: path.join(project.directory, 'node_modules', manifest.name ?? path.basename(directory)),
    manifest: { ...manifest, version: undefined },
  }));
  return [...packages, ...linkedMembers].flatMap((owner) => {
    const above = owner.directory.slice(0, owner.directory.lastIndexOf(`${path.sep}node_modules${path.sep}`));
    const bin = path.join(above, 'node_modules', '.bin');
    return listProgramNames(owner.manifest).map((name) => ({ link: path.join(bin, name), owner }));
  });
}

function listProgramNames(manifest: Manifest): string[] {
  const bin = at(manifest, 'bin') ?? {};
  return typeof bin === 'object' ? Object.keys(bin) : [path.basename(manifest.name ?? '')];
}

/** Which of two programs gets a name depends on the order of linking. */
function listRivals(project: Project, installed: Installed): string[] {
  const byLink = Map.groupBy(listClaims(project, installed), ({ link }) => link);
  const contested = [...byLink.values()].filter((claims) => claims.length > 1);
  return contested.flat().map(({ owner }) => describePlace(owner));
}

/** Links in `.bin` that lead nowhere, or to a package that has no program of that name. */
function listStrayLinks(project: Project, installed: Installed): string[] {
  const byLink = Map.groupBy(listClaims(project, installed), ({ link }) => link);
  return installed.programLinks.filter((link) => {
    const target = path.resolve(link, '..', readlinkSync(link));
    const isClaimed = byLink.get(link)?.some(({ owner }) => target.startsWith(owner.directory + path.sep));
    return !isClaimed || !existsSync(target);
  });
}
