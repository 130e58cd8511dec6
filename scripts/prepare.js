// npm runs this when it packs the repository or installs it from git, and both need the package's bundles. It also
// runs it after installing a checkout's own dependencies, which should stay quick. Plain JavaScript, like setup.js.
import { execSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';

const root = realpathSync(new URL('..', import.meta.url));
const { npm_command: command = '', npm_config_local_prefix: project = root } = process.env;
const isOwnInstall = /^(ci|install)/.test(command) && realpathSync(project) === root;

if (!isOwnInstall) {
  // `npm pack` prints its result on standard output.
  const run = (/** @type {string} */ line) => execSync(line, { cwd: root, stdio: ['ignore', 2, 2] });
  if (!existsSync(join(root, 'node_modules/esbuild'))) run('node scripts/setup.js');
  run('node scripts/package.ts');
}
