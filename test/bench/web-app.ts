// The package files of examples/web-app, as they are and locked anew.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { LOCKFILES, managers, registryEnv } from '../npm-install/managers.ts';
import { root } from '../support/tools.ts';
import { afterLocking } from './installs.ts';

const example = (name) => readFileSync(path.join(root, 'examples/web-app', name), 'utf8');
const files = { 'package.json': example('package.json'), 'package-lock.json': example('package-lock.json') };

export const jobOptions = (manager) => ({ path: [managers[manager].tool.bin], env: registryEnv });
export const lockedBy = (manager, command, from) => afterLocking(command, from, LOCKFILES, jobOptions(manager));

const npmInstall = (urls) => `npm install --package-lock-only --omit-lockfile-registry-resolved=${!urls}`;

export const webApp = {
  files,
  /** With each package's download address in the lockfile, as npm writes one by default. */
  withUrls: () => lockedBy('npm', `rm package-lock.json && ${npmInstall(true)}`, files),
  /** With one dependency at another version. */
  changed: (from) =>
    lockedBy(
      'npm',
      `${npmInstall(from['package-lock.json'].includes('"resolved"'))} --save-exact lodash@4.17.21`,
      from,
    ),
};
