// Docker as hosted Ubuntu has it: the classic image store, alone or with the builder of docker/setup-buildx-action.
import { chmodSync, cpSync, mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { which } from '@pitcrew/vendor/io';
import { exec } from '../support/tools.ts';
import { makeCold } from './cold.ts';
import { KEPT_LABEL, startEngine } from './engine.ts';

const GIT_HELPERS = ['git-remote-http', 'git-submodule', 'git-sh-setup', 'git-sh-i18n'];

/** Gives the engine a BuildKit image. buildx first asks the registry in its name, and then takes the local one. */
async function importBuildKit(engine, name, { buildkit, shared }) {
  const root = path.join(engine.folder, 'buildkit');
  cpSync(`${buildkit}/bin`, `${root}/usr/bin`, { recursive: true });
  // A Git context needs git, with its helpers where it looks for them, and the shell that runs some of those.
  const helpers = (await exec('git', ['--exec-path'])).trim();
  const programs = {
    '/usr/bin/runc': `${shared}/usr/sbin/runc`,
    '/usr/bin/git': await which('git', true),
    '/bin/sh': `${shared}/bin/busybox`,
    ...Object.fromEntries(GIT_HELPERS.map((name) => [`${helpers}/${name}`, `${helpers}/${name}`])),
  };
  for (const [place, program] of Object.entries(programs)) {
    cpSync(realpathSync(program), root + place);
    // ldd fails for a script, and for a program that is linked statically.
    const libraries = (await exec('ldd', [realpathSync(program)]).catch(() => '')).match(/\/\S+/g) ?? [];
    for (const file of libraries) cpSync(realpathSync(file), root + file);
  }
  mkdirSync(`${root}/tmp`);
  chmodSync(`${root}/tmp`, 0o1777);
  await exec('tar', ['-cf', `${root}.tar`, '-C', root, '.']);
  const changes = ['ENTRYPOINT ["buildkitd"]', 'ENV PATH=/usr/bin', `LABEL ${KEPT_LABEL}=true`];
  await engine.docker('import', ...changes.map((change) => `--change=${change}`), `${root}.tar`, name);
  for (const file of [root, `${root}.tar`]) rmSync(file, { recursive: true });
}

/** The arguments of `docker` that make a builder as docker/setup-buildx-action does: a container on the bridge. */
export async function setUpArguments(engine, name, { network } = {}) {
  const config = path.join(engine.folder, 'buildkitd.toml');
  writeFileSync(config, `[registry."${await engine.startRegistry(engine.gateway)}"]\nhttp = true\n`);
  const flags = '--allow-insecure-entitlement security.insecure --allow-insecure-entitlement network.host';
  return [
    ...['buildx', 'create', `--name=${name}`, '--driver=docker-container', '--bootstrap', `--config=${config}`],
    ...[`--driver-opt=image=${engine.builderImage}`, `--buildkitd-flags=${flags}`],
    ...(network ? [`--driver-opt=network=${network}`] : []),
  ];
}

async function addSetUpBuilder(engine, options) {
  const name = 'set-up';
  await engine.docker(...(await setUpArguments(engine, name, options)));
  const buildx = (...args) => engine.docker('buildx', ...args, `--builder=${name}`);
  const builder = {
    async prune() {
      // It goes down when the engine restarts, and buildx lists nothing for a builder that is down.
      await buildx('inspect', '--bootstrap');
      await buildx('prune', '--all', '--force');
      return (await buildx('du', '--verbose')).split('\n\n').filter((record) => record.startsWith('ID'));
    },
    async restart() {
      await buildx('stop');
      await buildx('inspect', '--bootstrap');
    },
  };
  return {
    ...engine,
    registry: await engine.startRegistry(engine.gateway),
    job: { ...engine.job, env: { ...engine.job.env, BUILDX_BUILDER: name } },
    async reset() {
      await engine.reset();
      await makeCold(builder);
    },
  };
}

/**
 * An engine that can start builders in containers, from its `builderImage`, and a `registry` that they reach.
 * `withSetUp()` gives the same for jobs that have run the set-up step.
 */
export async function startHostedEngine(tools, { buildkit, init }, { classicStore = true } = {}) {
  const engine = await startEngine(tools, { classicStore, init });
  try {
    const registry = await engine.startRegistry();
    const builderImage = `${registry}/buildkit:local`;
    await importBuildKit(engine, builderImage, { buildkit, shared: tools.shared });
    const hosted = { ...engine, registry, builderImage };
    let setUp;
    function withSetUp(options) {
      setUp ??= addSetUpBuilder(hosted, options);
      return setUp;
    }
    return { ...hosted, withSetUp };
  } catch (error) {
    await engine.stop();
    throw error;
  }
}
