import { homedir } from 'node:os';
import { describeFiles, describeSystem, expandVariables, type Installation, publicLines } from '@pitcrew/install';
import { commandInKeys, isFrozen, storeArgs } from './command.ts';
import type { Context } from './context.ts';
import { describeManifests } from './manifests.ts';
import { type Scripted, withScriptsHidden } from './own-scripts/hide.ts';
import { runInstall } from './run-install.ts';
import { NodeTree } from './tree/index.ts';
import type { TreeMetadata } from './tree/metadata.ts';
import { findObstacle } from './tree/obstacles.ts';

// In pnpm-workspace.yaml. Like a manifest's dependencies, their effect is all in the lockfile.
const VERSION_SECTIONS = /^(?:catalogs?|overrides):.*(?:\r?\n(?:[ \t#].*)?$)*/gm;

/**
 * Describes the install to the engine.
 * @param hidden the project's own scripts that it is to leave out
 */
export function describeInstallation(context: Context, hidden: Scripted[]): Installation<TreeMetadata> {
  const { project, settings, command, sources, credentials, runtime, session } = context;
  const { directory, manager } = project;
  const { version } = session;
  const system = describeSystem();
  const locked = describeFiles(project.lockfiles);
  const manifests = describeManifests(project);
  const versionSections = sources.settings.flatMap((text) => text.match(VERSION_SECTIONS) ?? []);
  const otherSettings = sources.settings.map((text) => text.replace(VERSION_SECTIONS, ''));
  const publicCommand = publicLines(command).join(' ');
  // An install that is not frozen may copy any field to the lockfile.
  const mayWriteLockfile = manager.name === 'npm' && !isFrozen(session.installArgs);

  const findStore = (): Promise<string[]> => manager.findStore(session, storeArgs(command, manager));
  const run = (words: string[]): ReturnType<typeof runInstall> =>
    withScriptsHidden(hidden, () => runInstall(project, version, words));
  const obstacle = findObstacle(context);
  const tree = new NodeTree(context, run, findStore);

  return {
    ecosystem: 'npm',
    manager: manager.name,
    version,
    directory,
    scope: [system, runtime.split('.')[0] ?? '', commandInKeys(command, manager, settings), process.env.NODE_ENV ?? ''],
    parts: {
      'the operating system': system,
      'the Node version': runtime,
      "the manager's version": version,
      'the install command': publicCommand,
      'the lockfile': manager.describeLockfile?.(session) ?? locked,
      'package.json': [
        manifests.dependencies,
        publicLines(versionSections),
        mayWriteLockfile && describeFiles(sources.manifests),
      ],
      "the manager's settings": publicLines(publicLines(otherSettings).map(expandVariables)),
      'patches, schemas or local packages': describeFiles(sources.files),
      'environment variables': publicLines(sources.variables),
      "the project's location": [directory, homedir()],
      'the workspaces or the settings in package.json': manifests.others,
    },
    downloads: settings.useLockFile ? locked : describeFiles(sources.manifests),
    period: settings.useRollingCache ? new Date().toISOString().slice(0, 7) : undefined,
    credentials,
    tree: obstacle ? { obstacle } : tree,
    findStore,
    install: () => tree.install(),
  };
}
