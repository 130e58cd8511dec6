// A plugin can do anything during an install, and a hit would skip it.
import { cancellation, capture, job } from '@pitcrew/toolkit';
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
  // Poetry writes a file into its settings folder for this.
  const listing = await job
    .withTempDirectory('plugins', (folder) =>
      capture(manager, args, { cwd: directory, env: { POETRY_CONFIG_DIR: folder, PDM_CHECK_UPDATE: 'false' } }),
    )
    .catch(() => cancellation.throwIfAborted());
  if (listing === undefined) return `${manager} does not list its plugins`;
  const unknown = listing.match(name)?.find((plugin) => !KNOWN_PLUGINS.includes(plugin));
  return unknown && `${manager} has the plugin ${unknown}`;
}
