import { homedir } from 'node:os';
import path from 'node:path';
import { describeFiles, describeSystem, findCredentials, type Installation, publicLines } from '@pitcrew/install';
import { capture, log, ProcessError, run, UserError } from '@pitcrew/toolkit';
import { dependenciesOf } from '@pitcrew/workspaces';
import { installCommand, plainInstallArgs } from './command.ts';
import type { Settings } from './interface.ts';
import type { Session } from './managers/manager.ts';
import type { Project } from './project.ts';
import { provideManager } from './provide.ts';
import { findSources } from './sources.ts';
import { nodeTree, type Note } from './tree/index.ts';

/** Provides the project's manager, and describes the install to the engine. */
export async function describeInstallation(project: Project, settings: Settings): Promise<Installation<Note>> {
  const { directory, manager, lockfile } = project;
  const command = installCommand(manager, settings);
  const sources = findSources(project);
  const specifiers = [project, ...project.members].flatMap(({ manifest }) => dependenciesOf(manifest)).flat();
  const credentials = findCredentials(
    [...sources.settings, ...sources.variables],
    [lockfile?.text ?? '', ...specifiers, ...command],
  );
  for (const secret of credentials) log.mask(secret);
  const [version, runtime] = await Promise.all([provideManager(project, settings, credentials), describeNode(project)]);

  const env = manager.env?.(version);
  const installArgs = plainInstallArgs(command, manager);
  const session: Session = {
    root: project,
    members: project.members,
    version,
    installArgs: installArgs ?? [],
    ask: (...args) => capture(manager.name, args, { cwd: directory, env }),
    run: async (args, cwd = directory) => void (await run(manager.name, args, { cwd, env })),
  };
  const lockfiles = lockfile ? [lockfile.file] : [];
  const publicCommand = publicLines(command).join(' ');

  return {
    ecosystem: 'npm',
    manager: manager.name,
    version,
    directory,
    scope: [describeSystem(), runtime.split('.')[0] ?? '', publicCommand, process.env.NODE_ENV ?? ''],
    parts: {
      'the operating system': describeSystem(),
      'the Node version': runtime,
      "the manager's version": version,
      'the install command': publicCommand,
      'the lockfile': describeFiles(lockfiles),
      'package.json': describeFiles(sources.manifests),
      "the manager's settings": publicLines(sources.settings),
      'patches, schemas or local packages': describeFiles(sources.files),
      'environment variables': publicLines(sources.variables),
      "the project's location": [directory, homedir()],
    },
    downloads: describeFiles(settings.useLockFile ? lockfiles : sources.manifests),
    period: settings.useRollingCache ? new Date().toISOString().slice(0, 7) : undefined,
    credentials,
    tree: nodeTree(project, session, sources, { frozen: settings.useLockFile, plain: installArgs !== undefined }),
    findStore: () => manager.findStore(session),

    async install() {
      const stale = (detail: string): UserError =>
        new UserError(
          `${path.basename(lockfile?.file ?? '')} in ${directory} does not match package.json${detail}. ` +
            `Run "${manager.name} install" and commit the lockfile.`,
        );
      const isFrozen = lockfile && command.includes('--frozen-lockfile');
      const unlocked = isFrozen && manager.findUnlocked?.(session, lockfile.text);
      if (unlocked) throw stale(`: it lacks ${unlocked}`);
      log.info(`Running ${command.join(' ')}`);
      try {
        await run(command[0] ?? '', command.slice(1), { cwd: directory, env });
      } catch (error) {
        const output = error instanceof ProcessError ? error.result.stdout + error.result.stderr : '';
        throw manager.staleLockfile.test(output) ? stale('') : error;
      }
    },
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
