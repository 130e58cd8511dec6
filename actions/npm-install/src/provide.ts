import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type CacheSettings, describeSettings, provideTool } from '@pitcrew/install';
import { addPath, cancellation, capture, readJsonFile, run, UserError } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';
import type { Project } from './project.ts';

const VERSION_TIMEOUT_MS = 60_000;
// How the project reaches its registry. Its other settings, such as ignore-scripts, are not meant for the manager.
const REGISTRY_SETTING = /^[ \t\ufeff]*(\/\/|(@[\w.-]+:)?registry\b|(strict-ssl|ca|cafile|(https-|no)?proxy)\b).*/gm;

/** The version of the manager on PATH, if that fits the project. */
export async function findManager(project: Project): Promise<string | undefined> {
  const { manager, declared, lockText } = project;
  const present = await versionOnPath(project).catch(() => cancellation.throwIfAborted());
  const range = declared?.version ?? manager.compatible(lockText);
  return present && semver.satisfies(present, range, { includePrerelease: true }) ? present : undefined;
}

/** Puts a manager that fits the project on PATH, for this step and later ones. Gives its version. */
export async function provideManager(
  project: Project,
  settings: CacheSettings,
  credentials: string[],
): Promise<string> {
  const { manager, declared, directory, lockText } = project;
  const wanted = declared?.version ?? manager.preferred?.(lockText) ?? manager.compatible(lockText);
  const install = async (folder: string): Promise<void> => {
    const manifest = { dependencies: { [manager.package]: wanted }, allowScripts: { [manager.package]: true } };
    writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
    const npmrc = path.join(folder, '.npmrc');
    const [own = ''] = describeSettings([path.join(directory, '.npmrc')]);
    writeFileSync(npmrc, (own.match(REGISTRY_SETTING) ?? []).join('\n'), { mode: 0o600 });
    const flags = ['--no-audit', '--no-fund', '--include=optional', '--ignore-scripts=false', '--package-lock'];
    await run('npm', ['install', ...flags], { cwd: folder }).finally(() => rmSync(npmrc));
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
  const read = manager.readVersion && (await manager.readVersion());
  if (read) return read;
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
