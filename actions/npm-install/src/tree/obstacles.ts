import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { describeSettings } from '@pitcrew/install';
import { job, orUndefined, sequenceOf } from '@pitcrew/toolkit';
import { isLocked } from '../command.ts';
import type { Context } from '../context.ts';
import { ownScriptsObstacle } from '../own-scripts/index.ts';
import type { Project } from '../project.ts';

const PNPM_CALL = /\bpnpm\b[^&|;\n]*? /;
const READS_THE_STORE = sequenceOf([PNPM_CALL, /(licenses|sbom|store status|--offline)\b/]);

/** Why a cached copy of node_modules could be wrong, as far as that is known before the install. */
export function findObstacle(context: Context): string | undefined {
  const { project, settings, command, sources, session } = context;
  const folders = [project, ...project.members].map(({ directory }) => directory);
  if (!isLocked(command, settings)) return 'without a frozen lockfile the versions can change';
  if (session.installArgs.length === 0) return '"install-command" is more than a plain install';
  if (sources.localFolder) {
    return `the dependency in the folder ${sources.localFolder} can change while the lockfile does not`;
  }
  if (folders.some((folder) => existsSync(path.join(folder, 'binding.gyp')))) {
    return 'the project builds an addon of its own';
  }
  if (project.manifest.scripts?.dependencies) return 'the "dependencies" script runs only in a real install';

  // Only `npm ci` empties the folder first.
  const kept = session.installArgs[0] === 'ci' && project.manager.name === 'npm' ? folders.slice(1) : folders;
  const leftover = kept.map((folder) => path.join(folder, 'node_modules')).find(isFilled);
  if (leftover) return `${leftover} was there before this step, and may hold other packages`;
  const storeCommand = project.manager.name === 'pnpm' && findStoreCommand(context);
  if (storeCommand) return `the project runs pnpm with "${storeCommand}", which reads the download cache`;
  return project.manager.treeObstacle?.(session) ?? ownScriptsObstacle(project, session);
}

/** Why `cache: auto` does not cache node_modules on Windows. Workspaces and isolated layouts are made of junctions. */
export function windowsObstacle({ manager, members }: Project, platform = process.platform): string | undefined {
  const isTested = manager.name === 'npm' && members.length === 0;
  if (platform !== 'win32' || isTested) return undefined;
  return 'on Windows a restored node_modules has been tested only for npm without workspaces';
}

function isFilled(folder: string): boolean {
  return (orUndefined(() => readdirSync(folder))?.length ?? 0) > 0;
}

/** In the project's scripts, or in the workflow that is running. */
function findStoreCommand({ project }: Context): string | undefined {
  const workflow = /\.github\/workflows\/[^@]+/.exec(process.env.GITHUB_WORKFLOW_REF ?? '')?.[0];
  const texts = [
    ...[project, ...project.members].flatMap(({ manifest }) => Object.values(manifest.scripts ?? {})),
    ...describeSettings([workflow && path.join(job.workspace, workflow)]),
  ];
  return READS_THE_STORE.exec(texts.join('\n'))?.[1];
}
