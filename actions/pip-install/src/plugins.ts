// A plugin can do anything during an install, and a hit would skip it.
import { job, run } from '@pitcrew/toolkit';
import type { Project } from './project.ts';

/** These only add commands. */
const KNOWN_PLUGINS = ['poetry-plugin-export', 'poetry-plugin-shell'];
const LISTINGS = {
  poetry: { args: ['self', 'show', 'plugins', '--no-ansi'], name: /(?<=^ {2}\S )[\w.-]+/gm },
  pdm: { args: ['self', 'list', '--plugins'], name: /^[\w.-]+(?= +\d)/gm },
};

/** Why the plugins of the manager on PATH rule out a cached environment, if they do. */
export async function checkPlugins({ manager, directory }: Project): Promise<string | undefined> {
  if (manager !== 'poetry' && manager !== 'pdm') return undefined;
  const { args, name } = LISTINGS[manager];
  const listing = await job.withTempDirectory('plugins', (folder) => {
    // Poetry writes a file into its settings folder for this.
    const env = { POETRY_CONFIG_DIR: folder, PDM_CHECK_UPDATE: 'false' };
    return run(manager, args, { cwd: directory, env, output: 'capture', check: false });
  });
  // PDM fails if it has none.
  if (!listing.ok && !listing.stderr.includes('No plugin')) return `${manager} does not list its plugins`;
  const unknown = listing.stdout.match(name)?.find((plugin) => !KNOWN_PLUGINS.includes(plugin));
  return unknown && `${manager} has the plugin ${unknown}`;
}
