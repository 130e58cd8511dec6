import { INSTALL_EVENTS, PREPARE_EVENTS } from '../scripts/events.ts';
import type { Manager } from './manager.ts';

const EVENTS = [...INSTALL_EVENTS, ...PREPARE_EVENTS];

export const bun: Manager = {
  name: 'bun',
  package: 'bun',
  majors: [1],
  compatible: () => '1',
  settingsFiles: ['.npmrc', 'bunfig.toml', '.bunfig.toml'],
  variablePrefixes: ['npm_config_', 'bun_config_'],
  frozenArgs: ['install', '--frozen-lockfile'],
  staleLockfile: /lockfile had changes, but lockfile is frozen/,
  events: { root: EVENTS, member: EVENTS },

  async findBlockedScripts(session) {
    // A line for each, such as "./node_modules/name @1.0.0".
    const listing = await session.ask('pm', 'untrusted');
    return ({ manifest }) => listing.includes(`node_modules/${manifest.name} @${manifest.version}`);
  },

  describeLockfile({ lockText, installArgs }) {
    const isText = lockText.trimEnd().endsWith('}') && !lockText.includes('\0');
    const isFrozen = installArgs.includes('--frozen-lockfile');
    return isText && isFrozen ? lockText.replace(/^ {6}"version": "[^"]*",\r?\n/gm, '') : undefined;
  },

  findStore: async (session) => [await session.ask('pm', 'cache')],
};
