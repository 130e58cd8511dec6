import { exec, npmTool } from '../support/tools.ts';

const upstream = (await exec('npm', ['config', 'get', 'registry'], { shell: process.platform === 'win32' })).trim();

/** Yarn does not read npm's settings, and has a default registry of its own. */
export const registryEnv = { YARN_NPM_REGISTRY_SERVER: upstream.replace(/\/$/, '') };

const pnpm = async (version) => ({
  tool: await npmTool('pnpm', { pnpm: version }),
  version,
  lock: 'pnpm install --no-frozen-lockfile --lockfile-only --ignore-scripts',
  frozen: 'pnpm install --frozen-lockfile',
});

/** Each manager with the command that writes its lockfile, and the one that installs from it. */
export const managers = {
  npm: {
    tool: await npmTool('npm', { npm: '11.19.1' }),
    lock: 'npm install --package-lock-only --ignore-scripts',
    frozen: 'npm ci',
  },
  'pnpm 10': await pnpm('10.34.0'),
  'pnpm 12': await pnpm('12.29.0'),
  'Yarn 1': {
    tool: await npmTool('yarn', { yarn: '1.22.22' }),
    lock: `yarn install --ignore-scripts --registry ${upstream}`,
    frozen: 'yarn install --frozen-lockfile',
  },
  'Yarn Berry': {
    tool: await npmTool('berry', { '@yarnpkg/cli-dist': '4.18.1' }),
    lock: 'yarn install --no-immutable --mode skip-build',
    frozen: 'yarn install --immutable',
  },
  Bun: {
    tool: await npmTool('bun', { bun: '1.5.0' }),
    lock: 'bun install --ignore-scripts',
    frozen: 'bun install --frozen-lockfile',
  },
};

/** For a table that is too slow to run with every manager each time: these, or with PITCREW_SLOW_TESTS=1 all. */
export function quickOrAll(...names) {
  return process.env.PITCREW_SLOW_TESTS === '1' ? Object.keys(managers) : names;
}

export const LOCKFILES = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];
