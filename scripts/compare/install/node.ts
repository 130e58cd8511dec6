import { existsSync } from 'node:fs';
import path from 'node:path';
import { capture, readTextFile } from '@pitcrew/toolkit';
import { readOptionalManifest } from '@pitcrew/workspaces';
import type { ActionInputs, Ecosystem } from './ecosystem.ts';

const LOCKFILES = {
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
};

// Not the action's own choice, so that a wrong one shows as a difference.
function managerOf(directory: string, inputs: ActionInputs): string {
  const given = inputs['package-manager'];
  if (given && given !== 'auto') return given;
  const declared = readOptionalManifest(directory).packageManager?.match(/[a-z]+/)?.[0];
  const locked = Object.entries(LOCKFILES).find(([file]) => existsSync(path.join(directory, file)));
  return declared ?? locked?.[1] ?? 'npm';
}

function plainCommand(directory: string, inputs: ActionInputs): string {
  if (inputs['install-command']) return inputs['install-command'];
  const manager = managerOf(directory, inputs);
  if (inputs.useLockFile === 'false') return `${manager} install`;
  if (manager === 'npm') return 'npm ci';
  const yarnLock = path.join(directory, 'yarn.lock');
  const isBerry = manager === 'yarn' && existsSync(yarnLock) && /^__metadata:/m.test(readTextFile(yarnLock));
  return `${manager} install ${isBerry ? '--immutable' : '--frozen-lockfile'}`;
}

export const node: Ecosystem = {
  name: 'node',
  action: 'actions/npm-install',
  projectFiles: ['package.json', ...Object.keys(LOCKFILES)],
  installedFolders: ['node_modules'],
  homeFolders: ['.cache'],
  volatile: [
    // The managers' records of an install, which hold its time or a random order.
    /(^|\/)node_modules\/(\.modules\.yaml|\.pnpm-workspace-state(-v\d+)?\.json)$/,
    /(^|\/)\.yarn\/install-state\.gz$/,
    // The managers' own caches.
    /^~\/\.cache\/(\.?bun|pnpm|yarn|node|node-gyp)$/,
  ],
  plainCommand,
  // Yarn Berry does not read npm's settings.
  async env() {
    const registry = await capture('npm', ['config', 'get', 'registry']);
    return { YARN_NPM_REGISTRY_SERVER: process.env.YARN_NPM_REGISTRY_SERVER ?? registry.replace(/\/$/, '') };
  },
};
