// Why a cached copy of node_modules could differ from a clean install. Each reason is worded to follow "because".
import { existsSync } from 'node:fs';
import path from 'node:path';
import { describeSettings } from '@pitcrew/install';
import { cancellation, job, sequenceOf } from '@pitcrew/toolkit';
import { findUnknownArgument } from '../command.ts';
import type { Context } from '../context.ts';
import { hasCacheableScripts } from '../known/scripts.ts';
import { findUnknownSetting } from '../known/settings.ts';
import { isCi } from '../managers/npm.ts';
import { listPrograms } from '../manifests.ts';
import type { Project } from '../project.ts';
import { isPlainCommand, listOwnScripts } from '../scripts/own.ts';
import { type Installed, listModules } from './packages.ts';

const PNPM_CALL = /\bpnpm\b[^&|;\n]*? /;
const READS_THE_STORE = sequenceOf([PNPM_CALL, /(licenses|sbom|store status|--offline)\b/]);

/** As far as that is known before the install. */
export async function findObstacle(context: Context): Promise<string | undefined> {
  const { project, settings, sources, session, inputs } = context;
  const { manager, members } = project;
  if (!settings.useLockFile) return 'without a frozen lockfile the versions can change';
  if (session.installArgs.length === 0) return '"install-command" is more than a plain install';
  const major = parseInt(session.version);
  if (!manager.majors.includes(major))
    return `a restored node_modules has not been tested with ${manager.name} ${major}`;
  const unknown = findUnknownArgument(session.installArgs) ?? (await findUnknownSetting(context));
  if (unknown) return `it is not known what ${unknown} does to an install`;
  if (sources.localFolder) {
    return `the dependency in the folder ${sources.localFolder} can change while the lockfile does not`;
  }

  // Only `npm ci` empties the root's folder, and that may be after an early script.
  const kept = manager.name === 'npm' && isCi(session) && !inputs ? members : [project, ...members];
  const leftover = kept.find(({ directory }) => listModules(directory).length > 0);
  if (leftover) return `${leftover.directory} had a node_modules before this step, which may hold other packages`;
  const storeCommand = manager.name === 'pnpm' && findStoreCommand(project);
  if (storeCommand) return `the project runs pnpm with "${storeCommand}", which reads the download cache`;
  return manager.treeObstacle?.(session) ?? findOwnScriptObstacle(context);
}

/** For an install whose scripts were not seen: one that may have run, and whose result must not be cached. */
export async function findUncacheableScript(context: Context, { packages }: Installed): Promise<string | undefined> {
  const { project, settings, session } = context;
  const unknown = packages.filter(({ manifest }) => !hasCacheableScripts(manifest, settings['cache-scripts-of']));
  if (unknown.length === 0 || session.ignoresScripts) return undefined;
  const wasBlocked = await project.manager.findBlockedScripts?.(session).catch(() => cancellation.throwIfAborted());
  const name = unknown.find((one) => !wasBlocked?.(one))?.manifest.name;
  return name && `the install script of ${name} may depend on more than the key (see "cache-scripts-of")`;
}

/** Why `cache: auto` does not cache node_modules on Windows. Workspaces and isolated layouts are made of junctions. */
export function windowsObstacle({ manager, members }: Project, platform = process.platform): string | undefined {
  const isTested = manager.name === 'npm' && members.length === 0;
  if (platform !== 'win32' || isTested) return undefined;
  return 'on Windows a restored node_modules has been tested only for npm without workspaces';
}

function findOwnScriptObstacle({ project, session }: Context): string | undefined {
  const { manager } = project;
  const scripts = listOwnScripts(project);
  const [first] = scripts;
  if (first && !session.hasScriptShell && !session.ignoresScripts) {
    return `the project has a ${first.event} script, which ${manager.name} here runs only inside an install`;
  }
  const intricate = scripts.find(({ owner, event }) => !isPlainCommand(owner.manifest.scripts?.[event]));
  if (intricate && session.emulatesShell) return `the ${intricate.event} script may need pnpm's shell emulator`;
  for (const member of project.members) {
    const absent = listPrograms(member).find((file) => !existsSync(file));
    const builder = absent && scripts.find((script) => manager.scriptShell?.linksAfter(script, member, project));
    if (absent && builder) {
      const program = path.relative(project.directory, absent);
      return `a ${builder.event} script may build ${program}, which ${manager.name} then links`;
    }
  }
  return undefined;
}

/** In the project's scripts, or in the workflow that is running. */
function findStoreCommand(project: Project): string | undefined {
  const workflow = /\.github\/workflows\/[^@]+/.exec(process.env.GITHUB_WORKFLOW_REF ?? '')?.[0];
  const texts = [
    ...[project, ...project.members].flatMap(({ manifest }) => Object.values(manifest.scripts ?? {})),
    ...describeSettings([workflow && path.join(job.workspace, workflow)]),
  ];
  return READS_THE_STORE.exec(texts.join('\n'))?.[1];
}
