// The install scripts of dependencies whose result may come from the cache. Any other script may read or write anything.
import type { Manifest } from '@pitcrew/workspaces';
import { INSTALL_EVENTS } from '../scripts/events.ts';

/** Their scripts choose, download or compile a binary for this platform, or print a message. All stays in the package. */
const PACKAGES = [
  ...['esbuild', 'sharp', 'workerd', 'fsevents', 'unrs-resolver', 'ssh2', 'cpu-features'],
  ...['@swc/core', '@parcel/watcher', '@biomejs/biome', '@tailwindcss/oxide'],
  ...['core-js', 'core-js-pure', 'es5-ext', 'protobufjs'],
];

/** The usual ways to build an addon, or to take a prebuilt one. */
const COMMANDS = [
  ...['node-gyp rebuild', 'node-gyp rebuild --release', 'node-gyp-build', 'node-gyp-build-optional-packages'],
  ...['prebuild-install', 'prebuild-install -r napi', 'node-pre-gyp install --fallback-to-build'],
];

/** @param named the packages that the workflow vouches for */
export function hasCacheableScripts({ name = '', scripts }: Manifest, named: readonly string[]): boolean {
  if (PACKAGES.includes(name) || named.includes(name)) return true;
  const commands = INSTALL_EVENTS.flatMap((event) => (scripts?.[event] ? String(scripts[event]).split('||') : []));
  return commands.every((command) => COMMANDS.includes(command.trim()));
}
