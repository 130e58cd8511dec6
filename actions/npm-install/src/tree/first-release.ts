// The first release cached node_modules under other keys, after the project's own scripts had run, and without checking
// that it was complete. Such an entry is still used where none of that makes a difference.
import { homedir } from 'node:os';
import path from 'node:path';
import { describeFiles, describeSettings, describeSystem, publicLines } from '@pitcrew/install';
import { commandInKeys } from '../command.ts';
import type { Context } from '../context.ts';
import { findOwnScripts } from '../own-scripts/index.ts';
import { ancestorsOf } from '../settings-files.ts';

const IN_HOME = ['.npmrc', '.yarnrc', '.yarnrc.yml', '.bunfig.toml', '.config/pnpm/rc', '.config/pnpm/config.yaml'];
const IN_PROJECT = ['.npmrc', '.yarnrc', '.yarnrc.yml', 'pnpm-workspace.yaml', 'bunfig.toml'];
/** Usual in a machine's global npmrc, and without effect on the packages. */
const HARMLESS_SETTINGS = [
  ...['registry', 'cafile', 'proxy', 'https-proxy', 'noproxy', 'prefix', 'cache'],
  ...['fund', 'audit', 'update-notifier', 'loglevel', 'omit-lockfile-registry-resolved'],
];

export interface FirstReleaseMetadata {
  /** The members' executables, which linking gives the mode 755. */
  executables: string[];
}

/** The parts of the first release's key. Undefined if the install depends on something that this key left out. */
export function firstReleaseParts(context: Context): Record<string, unknown> | undefined {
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
  if (hasOtherSettings || findOwnScripts(project).length > 0) return undefined;
  // That release knew fewer lockfiles, files and variables. If one of the others exists, this key matches no entry.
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
