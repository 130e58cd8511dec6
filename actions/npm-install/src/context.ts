import { findCredentials, findLogin, keepPrivatePackagesOut, type Logins } from '@pitcrew/install';
import { capture, log } from '@pitcrew/toolkit';
import { dependenciesOf } from '@pitcrew/workspaces';
import { installCommand } from './command.ts';
import type { Settings } from './interface.ts';
import type { Session } from './managers/manager.ts';
import type { Project } from './project.ts';
import { findManager, provideManager } from './provide.ts';
import { EARLY_EVENTS, listEvents } from './scripts/events.ts';
import { openSession } from './session.ts';
import { describeInputs, findSources, type Sources } from './sources.ts';

/** All that is known about one project before it is installed. */
export interface Context {
  project: Project;
  settings: Settings;
  command: string[];
  sources: Sources;
  /** A hash of the files that the install reads, if a script may change them before it does. */
  inputs?: string;
  credentials: string[];
  /** The version and architecture of the Node on PATH, such as `v24.1.0,x64`. */
  runtime: string;
  session: Session;
}

/** Also provides the project's manager. */
export async function prepareContext(project: Project, given: Settings): Promise<Context> {
  const command = installCommand(project, given);
  // The two programs run while the files are read.
  const asked = Promise.all([findManager(project), describeNode(project)]);
  const sources = findSources(project, command);
  const inputs = listEvents(project, EARLY_EVENTS).length > 0 ? describeInputs(project, sources) : undefined;
  const { credentials, settings } = readLogins(project, given, command, sources);
  const [present, runtime] = await asked;
  const version = present ?? (await provideManager(project, settings, credentials));
  const session = openSession(project, version, command, sources);
  return { project, settings, command, sources, inputs, credentials, runtime, session };
}

/** An early script may have logged in to a registry. */
export function reviewLogins(context: Context): Logins {
  const { project, command, inputs } = context;
  const { credentials, settings } = inputs
    ? readLogins(project, context.settings, command, findSources(project, command))
    : context;
  return { credentials: [...context.credentials, ...credentials], maySave: settings.save };
}

function readLogins(
  project: Project,
  given: Settings,
  command: string[],
  sources: Sources,
): Pick<Context, 'credentials' | 'settings'> {
  const configuration = [...sources.settings, ...sources.variables];
  const specifiers = [project, ...project.members].flatMap(({ manifest }) => dependenciesOf(manifest)).flat();
  const dependencies = [project.lockText, ...specifiers];
  const credentials = findCredentials(configuration, [...dependencies, ...command]);
  for (const secret of credentials) log.mask(secret);
  const login = findLogin([...configuration, command.join(' ')], dependencies);
  return { credentials, settings: keepPrivatePackagesOut(given, login) };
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
