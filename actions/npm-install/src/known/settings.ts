// Finds a setting or a plugin of which it is not known what it does to an install.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { at, readToml } from '@pitcrew/install';
import { readTextFile } from '@pitcrew/toolkit';
import type { Context } from '../context.ts';
import { listChosenFiles } from '../settings-files.ts';
import { isKnownSetting } from './setting-names.ts';

/** Yarn 4 has these built in. They add commands, and leave the install alone. */
const YARN_PLUGINS = ['workspace-tools', 'interactive-tools', 'typescript', 'version', 'constraints', 'stage', 'exec'];
const PNPMFILES = ['.pnpmfile.cjs', '.pnpmfile.mjs'];

/** Says which, worded to start a sentence. */
export async function findUnknownSetting({ project, sources }: Context): Promise<string | undefined> {
  const { manager, manifest } = project;
  for (const file of sources.settingsFiles) {
    const isRead = manager.settingsFiles.includes(path.basename(file)) || listChosenFiles().includes(file);
    if (!isRead) continue;
    const names = await listSettings(file).catch(() => undefined);
    if (!names) return `the content of ${file}`;
    const unknown = names.find((name) => !isKnownSetting(name));
    // Text that is not a name could be a secret on a line of its own.
    if (unknown) return `${/^[\w@/.:-]{1,60}$/.test(unknown) ? `"${unknown}"` : 'a line'} in ${file}`;
  }

  for (const variable of Object.keys(process.env)) {
    const prefix = manager.variablePrefixes.find((start) => variable.toLowerCase().startsWith(start));
    if (prefix && !isKnownSetting(variable.slice(prefix.length))) return `the variable ${variable}`;
  }

  if (manager.name !== 'pnpm') return undefined;
  const field = Object.keys(at(manifest, 'pnpm') ?? {}).find((name) => !isKnownSetting(name));
  if (field) return `"pnpm.${field}" in package.json`;
  const pnpmfiles = [project, ...project.members].flatMap(({ directory }) =>
    PNPMFILES.map((name) => path.join(directory, name)),
  );
  return pnpmfiles.find((file) => existsSync(file));
}

/** The names of the settings in a file. Throws if it cannot be read. */
export async function listSettings(file: string): Promise<string[]> {
  if (file.endsWith('.toml')) return Object.keys(readToml(file).install ?? {});
  const text = readTextFile(file);
  if (!/\.ya?ml$/.test(file)) return text.split('\n').flatMap(readLineName);

  const { parse } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/yaml');
  const { plugins, ...settings } = (parse(text) ?? {}) as { plugins?: (string | { path: string; spec?: string })[] };
  const pluginNames = (plugins ?? []).map((plugin) => (typeof plugin === 'string' ? plugin : plugin.path));
  return [...Object.keys(settings), ...pluginNames.filter((name) => !isYarnsOwnPlugin(name))];
}

/** `.npmrc` has `name=value` and `name[]=value`. Yarn 1 has `name value`, and `--command.name value` for a flag. */
function readLineName(line: string): string[] {
  const name = /^\s*"?(?:--(?:[\w*]+\.)?)?([^\s#;"=[][^\s"=[]*)/.exec(line)?.[1];
  return name ? [name] : [];
}

function isYarnsOwnPlugin(file: string): boolean {
  return YARN_PLUGINS.some((name) => file.includes(`/@yarnpkg/plugin-${name}.`));
}
