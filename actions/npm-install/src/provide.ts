import { existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describeSettings, digest, provideTool } from '@pitcrew/install';
import { addPath, anyOf, cancellation, capture, job, readJsonFile, run, sequenceOf, UserError } from '@pitcrew/toolkit';
import { which } from '@pitcrew/vendor/io';
import { semver } from '@pitcrew/vendor/semver';
import { programFor, readPrograms, writeLaunchers } from './by-folder.ts';
import { findCommittedYarn } from './declared.ts';
import type { Settings } from './interface.ts';
import type { Project } from './project.ts';
import { acceptedRange, wantedRange } from './versions.ts';

const VERSION_TIMEOUT_MS = 60_000;
// How the project reaches its registry. Its other settings, such as ignore-scripts, are not meant for the manager.
const REGISTRY_KEYS = [/(@[\w.-]+:)?registry/, 'strict-ssl', 'ca', 'cafile', 'proxy', 'https-proxy', 'noproxy'];
const REGISTRY_SETTING = sequenceOf(
  [/^[ \t\ufeff]*/, anyOf(['//', sequenceOf([anyOf(REGISTRY_KEYS), /\b/])]), /.*/],
  'gm',
);

/** The version of the manager on PATH, if that fits the project. */
export async function findManager(project: Project): Promise<string | undefined> {
  const present = await versionOnPath(project).catch(() => cancellation.throwIfAborted());
  return present && semver.satisfies(present, acceptedRange(project), { includePrerelease: true })
    ? present
    : undefined;
}

/** Puts a manager that fits the project on PATH, for this step and later ones. Gives its version. */
export async function provideManager(project: Project, settings: Settings, credentials: string[]): Promise<string> {
  const { manager, directory } = project;
  const committed = manager.name === 'yarn' && findCommittedYarn(directory);
  const isCommitted = committed && existsSync(committed);
  addPath(isCommitted ? launchCommittedYarn(committed) : await installManager(project, settings, credentials));
  const version = await versionOnPath(project);
  const given = settings['package-manager-version'];
  if (given && !semver.satisfies(version, given, { includePrerelease: true })) {
    throw new UserError(
      `Input "package-manager-version" is "${given}", but in ${directory} that ${manager.name} hands over to ` +
        `${version}, which the project declares or commits. Change the project, or leave the input out.`,
    );
  }
  return version;
}

/** Gives the folder of a `yarn` that starts this release. */
function launchCommittedYarn(release: string): string {
  const folder = path.join(job.temp, 'pitcrew-tools', `yarn-${digest(release, 8)}`);
  writeLaunchers(folder, 'yarn', ['node', release]);
  return folder;
}

/** Gives the folder of its program. */
async function installManager(project: Project, settings: Settings, credentials: string[]): Promise<string> {
  const { manager, declared, directory } = project;
  const wanted = wantedRange(project);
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
  return path.join(await provideTool(tool, settings), 'node_modules', '.bin');
}

/** Makes later steps get, in the project's folder, the manager that is on PATH now. */
export async function keepManagerFor({ manager, directory }: Project): Promise<void> {
  const tools = path.join(job.temp, 'pitcrew-tools');
  const launchers = path.join(tools, `${manager.name}-by-folder`);
  const file = `${launchers}.json`;
  const programs = readPrograms(file);
  const folder = realpathSync(directory);
  const onPath = await which(manager.name, true);
  programs[folder] = (path.dirname(onPath) === launchers && programFor(programs, folder)) || onPath;
  mkdirSync(tools, { recursive: true });
  writeFileSync(file, JSON.stringify(programs));
  if (new Set(Object.values(programs)).size === 1) return;
  writeLaunchers(launchers, manager.name, [process.execPath, path.join(import.meta.dirname, 'launcher.js'), file]);
  addPath(launchers);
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
