import { realpathSync } from 'node:fs';
import path from 'node:path';
import { which } from '@pitcrew/vendor/io';
import { readManifest } from '@pitcrew/workspaces';
import { eventsOf, INSTALL_EVENTS, type Manager, withoutHooks } from './manager.ts';

export const npm: Manager = {
  name: 'npm',
  package: 'npm',
  compatible: () => '*',
  frozenArgs: ['ci', '--prefer-offline', '--no-audit', '--no-fund'],
  staleLockfile: /can only install packages when your package\.json and|can only install with an existing/,
  events: {
    root: [...INSTALL_EVENTS, 'prepublish', 'preprepare', 'prepare', 'postprepare'],
    member: [...INSTALL_EVENTS, 'prepare'],
  },

  // npm never hands over to another version, as the others and a version manager's shim may.
  async readVersion() {
    const program = realpathSync(await which('npm', true));
    return program.endsWith('/npm/bin/npm-cli.js') ? readManifest(path.resolve(program, '../..')).version : undefined;
  },

  storeFlag: '--cache',
  // Not the logs beside it, which record URLs with their passwords.
  findStore: async (session, flags) => [path.join(await session.ask('config', 'get', 'cache', ...flags), '_cacache')],

  async runOwnScripts(session) {
    const flags = session.installArgs.slice(1);
    if (session.members.some((member) => eventsOf(member, this.events.member).length > 0)) {
      // On a complete tree this runs the scripts of the members and the root, in npm's order, and links their programs.
      return session.run(['install', ...flags, '--no-save', '--no-audit']);
    }
    // Much quicker, but `run` goes ahead even where scripts are switched off.
    if ((await session.ask('config', 'get', 'ignore-scripts', ...flags)) === 'true') return;
    for (const event of withoutHooks(eventsOf(session.root, this.events.root)))
      await session.run(['run', event, ...flags]);
  },
};
