import { homedir } from 'node:os';
import path from 'node:path';
import {
  describeFiles,
  describeSystem,
  findCredentials,
  type Installation,
  publicLines,
  withoutLogins,
} from '@pitcrew/install';
import { log, ProcessError, UserError } from '@pitcrew/toolkit';
import { alreadyThere, Environment, type Note } from './environment.ts';
import type { Settings } from './interface.ts';
import type { Manager } from './managers/manager.ts';
import { openPip } from './managers/pip.ts';
import { openPipenv } from './managers/pipenv.ts';
import { openPoetry } from './managers/poetry.ts';
import { openUv } from './managers/uv.ts';
import type { Project } from './project.ts';
import { isVirtualEnvironment } from './python.ts';
import { logicalLines } from './requirements.ts';
import { findSources } from './sources.ts';

const MANAGERS = { pip: openPip, uv: openUv, poetry: openPoetry, pipenv: openPipenv };

/** Provides the project's manager, and describes the install to the engine. */
export async function describeInstallation(
  project: Project,
  settings: Settings,
): Promise<{ installation: Installation<Note>; environment: Environment }> {
  const { directory, lockfile, targets, args } = project;
  const { requirements, ...sources } = findSources(project);
  const locked = lockfile ? [lockfile.text] : (requirements?.lines ?? []);
  const credentials = findCredentials(
    [...sources.settings, ...sources.variables, ...sources.logins],
    [...locked, ...logicalLines(project.pyproject), ...args],
  );
  for (const secret of credentials) log.mask(secret);

  const manager = await MANAGERS[project.manager]({ project, settings, credentials });
  const { version, executable } = manager.interpreter;
  const environment = new Environment(() => installOrExplain(project, manager), requirements);
  const selection = [...targets, ...args].map(withoutLogins);
  const packages = locked.map(withoutLogins);

  const installation: Installation<Note> = {
    ecosystem: 'pip',
    manager: project.manager,
    version: manager.version,
    directory,
    scope: [describeSystem(), version.split('.', 2).join('.'), ...selection],
    parts: {
      'the operating system': describeSystem(),
      'the interpreter': [version, executable],
      "the manager's version": manager.version,
      'the arguments': selection,
      'the lockfile or requirements': packages,
      "the project's metadata or local packages": describeFiles(sources.files),
      "the manager's settings": publicLines(sources.settings),
      'environment variables': publicLines(sources.variables),
      "the project's location": [directory, homedir()],
    },
    downloads: [packages, lockfile ? [] : describeFiles(sources.files)],
    credentials,
    tree: isVirtualEnvironment(manager.usualEnvironment) ? alreadyThere(manager.usualEnvironment) : environment,
    findStore: () => manager.findStore(),
    install: () => environment.install(),
  };
  return { installation, environment };
}

async function installOrExplain({ manager: name, lockfile, root }: Project, manager: Manager): Promise<string> {
  try {
    return await manager.install();
  } catch (error) {
    if (!(error instanceof ProcessError) || !manager.staleLockfile?.test(error.result.stdout + error.result.stderr))
      throw error;
    throw new UserError(
      `${path.basename(lockfile?.file ?? '')} in ${root} does not match the project. Run "${name} lock" and commit the lockfile.`,
    );
  }
}
