// Runs recorded scripts as the manager would have.
import { chmodSync, existsSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import type { Obstacle } from '@pitcrew/install';
import { log, ProcessError, run, UserError } from '@pitcrew/toolkit';
import { readOptionalManifest } from '@pitcrew/workspaces';
import { describePrograms, listPrograms } from '../manifests.ts';
import type { Project } from '../project.ts';
import type { Script } from './recording.ts';

class ScriptError extends UserError {}

/** @param afterEach called when a script has passed */
export async function runScripts(scripts: readonly Script[], afterEach?: (script: Script) => void): Promise<void> {
  const batches: Script[][] = [];
  for (const script of scripts) {
    const batch = script.isConcurrent ? batches.at(-1) : undefined;
    if (batch) batch.push(script);
    else batches.push([script]);
  }
  for (const batch of batches) {
    const results = await Promise.allSettled(batch.map((script) => runScript(script).then(() => afterEach?.(script))));
    const failure = results.find((result) => result.status === 'rejected');
    if (failure) throw failure.reason;
  }
}

/** Gives an obstacle if the manager would have acted on what one of them did. */
export async function runDependencyScripts(scripts: readonly Script[]): Promise<Obstacle | undefined> {
  const describe = ({ directory }: Script): string =>
    JSON.stringify(describePrograms({ directory, manifest: readOptionalManifest(directory) }));
  const programs = scripts.map(describe);
  try {
    await runScripts(scripts);
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    // The package may be optional.
    log.info(error.message);
    return { obstacle: "a dependency's script failed outside the install" };
  }
  const changed = scripts.find((script, index) => describe(script) !== programs[index]);
  return changed && { obstacle: `the script of ${changed.name} changes a program that the manager links` };
}

export async function runOwnScripts(scripts: readonly Script[], project: Project): Promise<void> {
  const owners = new Map([project, ...project.members].map((owner) => [realpathSync(owner.directory), owner]));
  const programs = project.members.flatMap((member) =>
    listPrograms(member)
      .filter((file) => existsSync(file))
      .map((file) => ({ member, file, mode: statSync(file).mode })),
  );
  // The key does not hold the version.
  const current = scripts.map((script) => {
    const version = owners.get(script.directory)?.manifest.version;
    const isExported = version && script.env.npm_package_version;
    return isExported ? { ...script, env: { ...script.env, npm_package_version: version } } : script;
  });
  await runScripts(current, ({ directory, event }) => {
    const owner = owners.get(directory);
    // A script may write a program anew, and linking would have made it executable again.
    for (const { member, file, mode } of programs) {
      const isLinkedLater = owner && project.manager.scriptShell?.linksAfter({ owner, event }, member, project);
      if (isLinkedLater && existsSync(file)) chmodSync(file, mode);
    }
  });
}

async function runScript({ name, event, directory, args, env, pathPrefix }: Script): Promise<void> {
  const variables = Object.fromEntries(Object.entries(env).map(([key, value]) => [key, value ?? undefined]));
  if (pathPrefix !== undefined) variables.PATH = pathPrefix + process.env.PATH;
  // As root, pnpm gives scripts one in node_modules.
  if (variables.TMPDIR) mkdirSync(variables.TMPDIR, { recursive: true });
  log.info(`Running the ${event} script of ${name}: ${args.at(-1)}`);
  try {
    await run('sh', args, { cwd: directory, env: variables });
  } catch (error) {
    if (!(error instanceof ProcessError)) throw error;
    throw new ScriptError(`The ${event} script of ${name} ${error.message.replace(/^sh /, '')}`);
  }
}
