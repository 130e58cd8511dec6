import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { type CacheSettings, provideTool } from '@pitcrew/install';
import { addPath, cancellation, capture, readJsonFile, run, UserError } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';
import type { Project } from './project.ts';

const VERSION_TIMEOUT_MS = 60_000;

/** Makes sure that the manager on PATH, in this step and later ones, is one that fits the project. Gives its version. */
export async function provideManager(
  project: Project,
  settings: CacheSettings,
  credentials: string[],
): Promise<string> {
  const { manager, declared, directory } = project;
  const lockfile = project.lockfile?.text ?? '';
  const range = declared?.version ?? manager.compatible(lockfile);
  const present = await versionOnPath(project).catch(() => cancellation.throwIfAborted());
  if (present && semver.satisfies(present, range, { includePrerelease: true })) return present;

  const wanted = declared?.version ?? manager.preferred?.(lockfile) ?? range;
  const install = async (folder: string): Promise<void> => {
    const manifest = { dependencies: { [manager.package]: wanted }, allowScripts: { [manager.package]: true } };
    writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
    // The project may name the registry. Its other settings, such as ignore-scripts, are not meant for this.
    const registry = await capture('npm', ['config', 'get', 'registry', '--force'], { cwd: directory }).catch(
      () => undefined,
    );
    const flags = ['--no-audit', '--no-fund', '--include=optional', '--ignore-scripts=false', '--package-lock'];
    await run('npm', ['install', ...flags], { cwd: folder, env: { npm_config_registry: registry } });
    checkHash(project, folder);
  };
  const tool = {
    ecosystem: 'npm',
    manager: manager.name,
    wanted,
    identity: declared?.hash,
    credentials,
    install,
  } as const;
  addPath(path.join(await provideTool(tool, settings), 'node_modules', '.bin'));
  return versionOnPath(project);
}

async function versionOnPath({ manager, directory }: Project): Promise<string> {
  const printed = await capture(manager.name, ['--version'], { cwd: directory, timeoutMs: VERSION_TIMEOUT_MS });
  return printed.slice(printed.lastIndexOf('\n') + 1);
}

/** Corepack's hash is that of the tarball, except for Yarn Berry, which it does not take from the registry. */
function checkHash({ manager, declared }: Project, folder: string): void {
  const expected = /^sha512\.([0-9a-f]+)$/.exec(declared?.hash ?? '')?.[1];
  if (!expected || manager.package !== manager.name) return;
  const { packages } = readJsonFile(path.join(folder, 'package-lock.json')) as {
    packages: Record<string, { integrity?: string }>;
  };
  if (
    packages[`node_modules/${manager.package}`]?.integrity !==
    `sha512-${Buffer.from(expected, 'hex').toString('base64')}`
  ) {
    throw new UserError(
      `The registry's ${manager.name} ${declared?.version} does not have the hash that "packageManager" gives.`,
    );
  }
}
