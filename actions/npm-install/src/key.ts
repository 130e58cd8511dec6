import { homedir } from 'node:os';
import { describeFiles, describeSystem, type KeyParts, publicLines } from '@pitcrew/install';
import { isFrozen } from './command.ts';
import type { Context } from './context.ts';
import { describeManifests } from './manifests.ts';
import { describeOwnScripts } from './scripts/own.ts';
import { describeSettingsInKey, VERSION_SECTIONS } from './sources.ts';

/** Everything that shapes node_modules. */
export function describeKey(context: Context): Required<KeyParts> {
  const { project, settings, command, sources, runtime, session } = context;
  const { directory, manager } = project;
  const manifests = describeManifests(project);
  const versionSections = sources.settings.flatMap((text) => text.match(VERSION_SECTIONS) ?? []);
  // An install that is not frozen may copy any field to the lockfile.
  const mayWriteLockfile = manager.name === 'npm' && !isFrozen(session.installArgs);
  return {
    format: 2,
    updatableParts: ['the lockfile', 'package.json'],
    parts: {
      'the operating system': describeSystem(),
      'the Node version': runtime,
      "the manager's version": session.version,
      'the install command': publicLines(command).join(' '),
      'the lockfile': manager.describeLockfile?.(session) ?? describeFiles(project.lockfiles),
      'package.json': [
        manifests.dependencies,
        publicLines(versionSections),
        mayWriteLockfile && describeFiles(sources.manifests),
      ],
      "the manager's settings": describeSettingsInKey(sources),
      'patches or local packages': describeFiles(sources.files),
      'environment variables': publicLines(sources.variables),
      "the project's location": [directory, homedir()],
      'the workspaces or the settings in package.json': manifests.others,
      'the install scripts': [describeOwnScripts(context), settings['cache-scripts-of']],
      "the workspace's versions": manager.describeVersions?.(session),
    },
  };
}
