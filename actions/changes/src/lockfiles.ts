import path from 'node:path';
import type { Git } from '@pitcrew/git';
import { cancellation, job, log, messageOf, readTextFile } from '@pitcrew/toolkit';
import { readOptionalManifest, type WorkspacePackage } from '@pitcrew/workspaces';
import { packagesAffectedBy, READABLE_LOCKFILES } from '@pitcrew/workspaces/lockfiles';
import type { Change, Changes } from './change.ts';
import { glob, isExclusion } from './globs.ts';
import { History, type PullRequest } from './history.ts';
import type { Settings } from './interface.ts';
import { type LockfileEffects, repositoryPath } from './packages.ts';
import { withRepository } from './repository.ts';

interface Workspace {
  /** Absolute. */
  directory: string;
  /** The same folder, from the repository's root. */
  project: string;
  members: readonly WorkspacePackage[];
}

/** Whether `global-files` means this lockfile, and not just every file of the root. */
function isNamed(name: string, { patterns }: Settings['global-files']): boolean {
  return patterns.some((pattern) => pattern !== '*' && !isExclusion(pattern) && glob(pattern)(name));
}

async function readVersions(
  git: Git,
  file: string,
  changes: Changes,
  settings: Settings,
): Promise<{ before: string; after: string }> {
  // The API lists a pull request's files, but not the commit that it compared with.
  const pull = job.event<{ pull_request: PullRequest }>().pull_request;
  const commits = changes.commits ?? (pull && (await new History(git, settings).ofPullRequest(pull)).commits);
  if (!commits) throw new Error('its earlier version is not known');
  const read = (commit: string): Promise<string> => git.text(['cat-file', 'blob', `${commit}:${file}`]);
  const after = commits.to ? await read(commits.to) : readTextFile(path.join(git.cwd, file));
  return { before: await read(commits.from), after };
}

/** Finds the packages that each changed lockfile of the workspace affects. */
export async function readLockfiles(
  checkout: Git | undefined,
  changes: Changes,
  { directory, project, members }: Workspace,
  settings: Settings,
): Promise<LockfileEffects> {
  async function effectOf({ path: file, status }: Change, name: string): Promise<string[] | 'all'> {
    try {
      if (status !== 'modified') throw new Error(`it was ${status}`);
      if (isNamed(name, settings['global-files'])) throw new Error('"global-files" names it');
      const versions = await withRepository(checkout, settings.token, (git) =>
        readVersions(git, file, changes, settings),
      );
      const manifests = new Map(members.map((one) => [repositoryPath(directory, one.directory), one.manifest]));
      manifests.set('.', readOptionalManifest(directory));
      const folders = await packagesAffectedBy(name, versions, manifests);
      return folders.map((folder) => path.posix.join(project, folder));
    } catch (error) {
      cancellation.throwIfAborted();
      log.info(`${file} selects every package: ${messageOf(error)}`);
      return 'all';
    }
  }

  const effects: LockfileEffects = new Map();
  for (const name of READABLE_LOCKFILES) {
    const change = changes.files.find((one) => one.path === path.posix.join(project, name));
    if (change) effects.set(change.path, await effectOf(change, name));
  }
  return effects;
}
