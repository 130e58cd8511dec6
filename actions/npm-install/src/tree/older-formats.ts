// Format 1 cached node_modules after every dependency's script had run, and has no record of the project's own.
// Such an entry is still used where neither makes a difference.
import { homedir } from 'node:os';
import path from 'node:path';
import { describeFiles, describeSettings, describeSystem, type KeyParts, publicLines } from '@pitcrew/install';
import { commandInKeys } from '../command.ts';
import type { Context } from '../context.ts';
import { describeKey } from '../key.ts';
import { listOwnScripts } from '../scripts/own.ts';
import { ancestorsOf } from '../settings-files.ts';
import { findMissing } from './complete.ts';
import type { OlderMetadata } from './metadata.ts';
import { findUncacheableScript } from './obstacles.ts';
import type { Installed } from './packages.ts';

const IN_HOME = ['.npmrc', '.yarnrc', '.yarnrc.yml', '.bunfig.toml', '.config/pnpm/rc', '.config/pnpm/config.yaml'];
const IN_PROJECT = ['.npmrc', '.yarnrc', '.yarnrc.yml', 'pnpm-workspace.yaml', 'bunfig.toml'];
/** Usual in a machine's global npmrc, and without effect on the packages. */
const HARMLESS_SETTINGS = [
  ...['registry', 'cafile', 'proxy', 'https-proxy', 'noproxy', 'prefix', 'cache'],
  ...['fund', 'audit', 'update-notifier', 'loglevel', 'omit-lockfile-registry-resolved'],
];

export function listOlderKeys(context: Context): KeyParts[] {
  if (listOwnScripts(context.project).length > 0) return [];
  const earlierParts = describeEarlierParts(context);
  return earlierParts ? [describeLaterKey(context), { parts: earlierParts }] : [describeLaterKey(context)];
}

/** Why a restored entry of format 1 may differ from a clean install, if it may. */
export async function findOlderFault(
  context: Context,
  { executables, patches }: OlderMetadata,
  installed: Installed,
): Promise<string | undefined> {
  const { manager } = context.project;
  if (patches && manager.name === 'pnpm') return 'pnpm had updated it, which can hoist other packages';
  const recordFault = manager.findRecordFault?.(context.session);
  if (recordFault) return recordFault;
  // The earlier form was saved without this check.
  const missing = executables && (await findMissing(context, installed));
  return missing ? missing.obstacle : findUncacheableScript(context, installed);
}

export function listOlderModes({ modes, executables = [] }: OlderMetadata): Record<string, number> {
  return modes ?? Object.fromEntries(executables.map((file) => [file, 0o755]));
}

/** The later form has the first eleven parts of today's key, three of them in another shape. */
function describeLaterKey(context: Context): KeyParts {
  const { parts, updatableParts } = describeKey(context);
  const hadFlags = context.project.manager.name === 'npm' && !context.settings['install-command'];
  const entries = Object.entries(parts).slice(0, 11);
  const older = entries.map(([name, part]): [string, unknown] => {
    if (name === 'the install command' && hadFlags) return [name, 'npm ci --no-audit --no-fund'];
    if (name === 'patches or local packages') return ['patches, schemas or local packages', part];
    return [name, name.startsWith('the workspaces') ? [false, ...(part as unknown[])] : part];
  });
  return { parts: Object.fromEntries(older), updatableParts };
}

/** The key of the earlier form. Undefined if the install depends on something that it left out. */
function describeEarlierParts(context: Context): Record<string, unknown> | undefined {
  const { project, settings, command, sources, runtime, session } = context;
  const folders = [...ancestorsOf(project.directory), ...[project, ...project.members].map((one) => one.directory)];
  const settingsFiles = [
    ...IN_HOME.map((name) => path.join(homedir(), name)),
    process.env.NPM_CONFIG_USERCONFIG ?? process.env.npm_config_userconfig,
    ...folders.flatMap((folder) => IN_PROJECT.map((name) => path.join(folder, name))),
  ];
  const otherLines = describeSettings(sources.settingsFiles.filter((file) => !settingsFiles.includes(file)))
    .flatMap((text) => text.split('\n'))
    .filter((line) => /^\s*[^\s#;]/.test(line));
  const hasOtherSettings = otherLines.some((line) => !HARMLESS_SETTINGS.includes(line.replace(/=.*/s, '').trim()));
  if (hasOtherSettings) return undefined;
  // This form has fewer lockfiles, files and variables. If one of the others exists, this key matches no entry.
  return {
    system: describeSystem(),
    runtime,
    version: session.version,
    command: commandInKeys(command, project.manager, settings),
    lockfiles: describeFiles(project.lockfiles),
    manifests: describeFiles(sources.manifests),
    settings: publicLines(describeSettings(settingsFiles)),
    files: describeFiles(sources.files),
    variables: publicLines(sources.variables),
    location: [project.directory, homedir()],
  };
}
