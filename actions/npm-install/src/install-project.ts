import { findCredentials, findLogin, install, keepPrivatePackagesOut } from '@pitcrew/install';
import { type Outcome, usesCache, withDownloads } from '@pitcrew/install';
import { capture, log } from '@pitcrew/toolkit';
import { dependenciesOf } from '@pitcrew/workspaces';
import { installCommand } from './command.ts';
import type { Context } from './context.ts';
import { describeInstallation } from './installation.ts';
import type { Settings } from './interface.ts';
import { earlyScripts, findOwnScripts, runEarlyScripts, runLateScripts } from './own-scripts/index.ts';
import { describeNested, nestedManagers } from './own-scripts/nested.ts';
import { type Project, readProject } from './project.ts';
import { findManager, keepManagerFor, provideManager } from './provide.ts';
import { openSession } from './session.ts';
import { findSources } from './sources.ts';
import { findObstacle, windowsObstacle } from './tree/obstacles.ts';

/** Provides the project's manager and installs. Where node_modules is cached, the project's own scripts run separately. */
export async function installProject(project: Project, given: Settings): Promise<Outcome> {
  let context = await prepare(project, given);
  const { settings } = context;
  await keepManagerFor(project);
  const started = performance.now();
  const wantsTree =
    settings.cache === 'tree' || (settings.cache === 'auto' && usesCache(settings) && !windowsObstacle(project));
  if (!wantsTree || findOwnScripts(project).length === 0 || findObstacle(context)) {
    return install(describeInstallation(context, []), settings);
  }

  if (earlyScripts(project, context.session).length > 0) {
    await runEarlyScripts(project, context.session);
    // They may have written settings, or the lockfile.
    context = await prepare(await readProject(project.directory, settings), settings);
  }
  const installation = describeInstallation(context, findOwnScripts(context.project));
  const outcome = await install(installation, context.settings);

  const runScripts = (): Promise<void> => runLateScripts(context.project, context.session);
  const { otherProjectFiles } = context.sources;
  if (otherProjectFiles.length > 0 && nestedManagers(project).length > 0) {
    await withDownloads(describeNested(project, installation, otherProjectFiles, runScripts), context.settings);
  } else {
    await runScripts();
  }
  return { ...outcome, milliseconds: performance.now() - started };
}

async function prepare(project: Project, given: Settings): Promise<Context> {
  const command = installCommand(project, given);
  // The two programs run while the files are read.
  const asked = Promise.all([findManager(project), describeNode(project)]);
  const sources = findSources(project, command);
  const specifiers = [project, ...project.members].flatMap(({ manifest }) => dependenciesOf(manifest)).flat();
  const credentials = findCredentials(
    [...sources.settings, ...sources.variables],
    [project.lockText, ...specifiers, ...command],
  );
  for (const secret of credentials) log.mask(secret);
  const login = findLogin(
    [...sources.settings, ...sources.variables, command.join(' ')],
    [project.lockText, ...specifiers],
  );
  const settings = keepPrivatePackagesOut(given, login);
  const [present, runtime] = await asked;
  const version = present ?? (await provideManager(project, settings, credentials));
  const session = openSession(project, version, command, sources);
  return { project, settings, command, sources, credentials, runtime, session };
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
