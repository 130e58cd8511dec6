import { describeFiles, describeSystem, install, type Outcome, type StoreSubject, usesCache } from '@pitcrew/install';
import { commandInKeys, storeArgs } from './command.ts';
import { type Context, prepareContext, reviewLogins } from './context.ts';
import type { Settings } from './interface.ts';
import { describeKey } from './key.ts';
import { removePnpmRecord } from './managers/pnpm.ts';
import type { Project } from './project.ts';
import { keepManagerFor } from './provide.ts';
import { HeldScripts } from './scripts/index.ts';
import { markFinished, removeUnfinished } from './scripts/unfinished.ts';
import { NodeTree } from './tree/index.ts';
import { findObstacle } from './tree/obstacles.ts';

/** Provides the project's manager and installs. */
export async function installProject(project: Project, given: Settings): Promise<Outcome> {
  const context = await prepareContext(project, given);
  const { settings, credentials, session } = context;
  await keepManagerFor(project);
  const started = performance.now();

  removeUnfinished([project, ...project.members].map(({ directory }) => directory));
  const subject = describeStore(context);
  const scripts = new HeldScripts(context, subject);
  const obstacle = usesCache(settings) ? await findObstacle(context) : undefined;
  const installation = {
    ...subject,
    ...describeKey(context),
    version: session.version,
    credentials,
    reviewLogins: () => reviewLogins(context),
    tree: obstacle ? { obstacle } : new NodeTree(context, scripts, subject),
    install: () => scripts.installPlain(),
  };
  const outcome = await install(installation, settings);
  try {
    await scripts.runOwn();
  } catch (error) {
    removePnpmRecord(project.directory);
    throw error;
  }
  markFinished(project.directory);
  return { ...outcome, milliseconds: performance.now() - started };
}

function describeStore({ project, settings, command, sources, runtime, session }: Context): StoreSubject {
  const { directory, manager } = project;
  const [nodeMajor = ''] = runtime.split('.');
  return {
    ecosystem: 'npm',
    manager: manager.name,
    directory,
    scope: [describeSystem(), nodeMajor, commandInKeys(command, manager, settings), process.env.NODE_ENV ?? ''],
    downloads: describeFiles(settings.useLockFile ? project.lockfiles : sources.manifests),
    period: settings.useRollingCache ? new Date().toISOString().slice(0, 7) : undefined,
    findStore: () => manager.findStore(session, storeArgs(command, manager)),
  };
}
