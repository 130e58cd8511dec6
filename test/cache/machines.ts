// Jobs with the folders, disks and users of real runners, and the programs that save and restore in them.
import { chmodSync, chownSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { removeTree } from '@pitcrew/toolkit';
import { peer } from '../bench/harness.ts';
import { bareStep } from '../support/bare-step.ts';
import { COMPILE_CACHE, exec, root, sandbox } from '../support/index.ts';

export const NOBODY = 65534;

export const LAYOUTS = {
  host: { workspace: 'home/runner/work/r/r', home: 'home/runner', temp: 'home/runner/work/_temp' },
  container: { workspace: '__w/r/r', home: 'github/home', temp: '__w/_temp' },
  'self-hosted': { workspace: 'srv/ci/a/_work/r/r', home: 'var/lib/ci', temp: 'srv/ci/a/_work/_temp' },
};

export const pitcrew =
  (folder = root) =>
  (step) => [path.join(folder, 'actions/cache', step), {}];

/** actions/cache's own bundle if PITCREW_PEERS has it, and else the library that it is made of. */
export function actionsCache(step) {
  const folder = peer('actions/cache');
  return folder ? [path.join(folder, step), {}] : [path.join(root, 'test/fixtures/cache-client'), { call: step }];
}

const mounted = [];
async function unmountAll() {
  for (const folder of mounted.splice(0).reverse()) await exec('umount', ['--lazy', folder]);
}

/** A cache service, and a disk on which one job after another runs. */
export async function cluster(sandboxOptions) {
  const box = await sandbox(sandboxOptions);
  const close = box.close.bind(box);
  box.close = () => unmountAll().then(close);
  chmodSync(box.directory, 0o755);
  const disk = path.join(box.directory, 'disk');

  /** An empty machine. `mounts` maps paths, which may start with a folder's name, to a size or to "bind". */
  async function machine({ layout = 'host', uid, mounts = {}, env: extra } = {}) {
    await unmountAll();
    if (existsSync(disk)) removeTree(disk);
    const folders = Object.fromEntries(
      Object.entries(LAYOUTS[layout]).map(([name, to]) => [name, path.join(disk, to)]),
    );
    for (const folder of Object.values(folders)) mkdirSync(folder, { recursive: true });
    for (const [where, size] of Object.entries(mounts)) {
      const [name, ...rest] = where.split('/');
      const folder = path.join(folders[name], ...rest);
      mkdirSync(folder, { recursive: true });
      await exec(
        'mount',
        size === 'bind' ? ['--bind', folder, folder] : ['-t', 'tmpfs', '-o', `size=${size},mode=755`, 'tmpfs', folder],
      );
      mounted.push(folder);
    }
    for (const name of uid ? ['', ...readdirSync(disk, { recursive: true })] : [])
      chownSync(path.join(disk, name), uid, uid);

    const { workspace, home, temp } = folders;
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: temp,
      DISK: disk,
      ...COMPILE_CACHE,
      ...extra,
    };
    const options = { cwd: workspace, uid, gid: uid };
    const start = async (script, more) => ({
      log: await exec(process.execPath, [script], { ...options, env: { ...env, ...more } }),
    });
    const sh = (script) =>
      exec('/bin/bash', ['-ec', script], { ...options, env: { ...env, PATH: process.env.PATH }, encoding: 'latin1' });
    const step =
      (name) =>
      (program, paths, key = 'key') => {
        const [folder, inputs] = program(name);
        return bareStep(box, folder, { ...inputs, key, path: paths.replaceAll('$DISK', disk) }, { start });
      };
    return {
      ...folders,
      sh,
      save: step('save'),
      restore: step('restore'),
      /** One line for each thing under these paths, with all that can be told of it. Times are in microseconds. */
      async list(paths, { times = true } = {}) {
        const format = `%P|%y %m %U:%G ${times ? '%T@' : ''}|%l`;
        const lines = await sh(
          `for p in ${paths}; do (cd "$p" && find . -printf '${format}\\0' -type f -printf '%P|%n links|' -exec sh -c 'cksum < "$1" | tr "\\n" "\\0"' sh {} ';' | sort -z) || echo missing; done`,
        );
        return lines.replace(/(\.\d{6})\d+\|/g, '$1|').split('\0');
      },
      leftovers: () => sh('find "$DISK" -name "*pitcrew-restore*" -o -name ".pitcrew*"'),
    };
  }
  return { box, machine };
}
