import { homedir } from 'node:os';
import { describeFiles, describeSystem, findCredentials, type Installation, publicLines } from '@pitcrew/install';
import { capture, log, run } from '@pitcrew/toolkit';
import { dependenciesOf } from '@pitcrew/workspaces';
import { installCommand, isLocked, plainInstallArgs, storeArgs } from './command.ts';
import type { Settings } from './interface.ts';
import type { Session } from './managers/manager.ts';
import type { Project } from './project.ts';
import { findManager, provideManager } from './provide.ts';
import { runInstall } from './run-install.ts';
import { findSources } from './sources.ts';
import { nodeTree, type Note } from './tree/index.ts';

/** Provides the project's manager, and describes the install to the engine. */
export async function describeInstallation(project: Project, settings: Settings): Promise<Installation<Note>> {
  const { directory, manager, lockfiles, lockText } = project;
  const command = installCommand(manager, settings);
  // The two programs run while the files are read.
  const asked = Promise.all([findManager(project), describeNode(project)]);
  const sources = findSources(project);
  const specifiers = [project, ...project.members].flatMap(({ manifest }) => dependenciesOf(manifest)).flat();
  const credentials = findCredentials(
    [...sources.settings, ...sources.variables],
    [lockText, ...specifiers, ...command],
  );
  for (const secret of credentials) log.mask(secret);
  const system = describeSystem();
  const locked = describeFiles(lockfiles);
  const [present, runtime] = await asked;
  const version = present ?? (await provideManager(project, settings, credentials));

  const env = manager.env?.(version);
  const installArgs = plainInstallArgs(command, manager);
  const session: Session = {
    root: project,
    members: project.members,
    installArgs: installArgs ?? [],
    ask: (...args) => capture(manager.name, args, { cwd: directory, env }),
    run: async (args, cwd = directory) => void (await run(manager.name, args, { cwd, env })),
  };
  const publicCommand = publicLines(command).join(' ');

  return {
    ecosystem: 'npm',
    manager: manager.name,
    version,
    directory,
    scope: [system, runtime.split('.')[0] ?? '', publicCommand, process.env.NODE_ENV ?? ''],
    parts: {
      'the operating system': system,
      'the Node version': runtime,
      "the manager's version": version,
      'the install command': publicCommand,
      'the lockfile': locked,
      'package.json': describeFiles(sources.manifests),
      "the manager's settings": publicLines(sources.settings),
      'patches, schemas or local packages': describeFiles(sources.files),
      'environment variables': publicLines(sources.variables),
      "the project's location": [directory, homedir()],
    },
    downloads: settings.useLockFile ? locked : describeFiles(sources.manifests),
    period: settings.useRollingCache ? new Date().toISOString().slice(0, 7) : undefined,
    credentials,
    tree: nodeTree(project, session, sources, {
      frozen: isLocked(command, settings),
      plain: installArgs !== undefined,
    }),
    findStore: () => manager.findStore(session, storeArgs(command, manager)),
    install: () => runInstall(project, command, env),
  };
}

/** The Node on PATH, which installs and builds the packages. This action runs on another. */
async function describeNode({ directory, manager }: Project): Promise<string> {
  try {
    return await capture('node', ['-p', '[process.version, process.arch].join()'], { cwd: directory });
  } catch (error) {
    if (manager.name === 'bun') return 'none';
    throw error;
  }
}
