import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { isInside, type Obstacle } from '@pitcrew/install';
import { job } from '@pitcrew/toolkit';
import { isOwnGitHook } from '../own-scripts/git-hooks.ts';
import type { Project } from '../project.ts';
import { attributeDownloads, knownDownloads } from './downloads.ts';
import type { TreeMetadata } from './metadata.ts';
import { findLink, type InstalledPackages, type Package } from './packages.ts';
import { isDownload, type Write } from './surroundings.ts';

interface Install {
  project: Project;
  roots: string[];
  written: Write[];
  installed: InstalledPackages;
  /** The dependencies that have install scripts. */
  scripted: Package[];
  /** The metadata of the tree that was patched. */
  earlier?: TreeMetadata;
  findStore: () => Promise<string[]>;
}

/** What an install did outside node_modules, if a restore can do the same. */
export async function explainWrites(install: Install): Promise<Pick<TreeMetadata, 'modes' | 'downloads'> | Obstacle> {
  const { project, roots, written, installed, scripted, earlier, findStore } = install;
  const outwardLink = findLink(roots, job.workspace);
  if (outwardLink) return { obstacle: `${shown(outwardLink)} links to something outside the workspace` };
  if (written.some(({ file }) => project.lockfiles.includes(file)))
    return { obstacle: 'the install changed the lockfile' };

  const known = [...knownDownloads(scripted, project.directory), ...(earlier?.downloads ?? [])];
  const isAround = (folders: string[], file: string): boolean =>
    folders.some((folder) => isInside(file, folder) || isInside(folder, file));
  const isProgram = ({ file, change }: Write): boolean => change === 'executable' && isInside(file, job.workspace);
  let unexplained = written
    .filter((write) => !isProgram(write) && !isAround(known, write.file) && !isOwnGitHook(project, write.file))
    .map(({ file }) => file)
    // Only a dependency's install script would write to the home folder.
    .filter((file) => scripted.length > 0 || isInside(file, job.workspace));
  if (unexplained.length > 0) {
    const store = await findStore();
    // A download cache in the workspace is saved in its own entry. A committed one is not among these.
    unexplained = unexplained.filter((file) => !isAround(store, file));
  }
  const stray = unexplained.find((file) => !isDownload(file));
  if (stray) return { obstacle: `a dependency or the manager writes ${shown(stray)}, which is outside node_modules` };

  const { downloads, unclear } = attributeDownloads(unexplained, scripted, installed);
  if (unclear) return { obstacle: `it is not clear whether a dependency wrote ${unclear}`, transient: true };
  const programs = written.filter(isProgram).map(({ file }) => [file, statSync(file).mode & 0o777] as const);
  return {
    modes: { ...earlier?.modes, ...Object.fromEntries(programs) },
    downloads: [...new Set([...known, ...downloads])].filter(
      (file) => existsSync(file) && !roots.some((root) => isInside(file, root)),
    ),
  };
}

function shown(file: string): string {
  return isInside(file, job.workspace) ? path.relative(job.workspace, file) : file;
}
