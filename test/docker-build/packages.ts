// Docker Engine and what goes with it, unpacked from Debian's packages. Nothing is installed on the machine.
// With PITCREW_DOCKER=installed they are the machine's own programs. The tests still start a daemon of their own.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { which } from '@pitcrew/vendor/io';
import { debianTool } from '../support/debian.ts';
import { exec, provideTool, QUICK_GO } from '../support/tools.ts';

const ENGINE = ['docker.io', 'docker-cli', 'docker-buildx', 'containerd'];

export const SUITES = { new: 'forky', old: 'trixie' };

const PROGRAMS = [
  'usr/bin/docker',
  'usr/sbin/dockerd',
  'usr/bin/containerd',
  'usr/sbin/runc',
  'bin/busybox',
  'usr/bin/docker-registry',
];

/** Links to the machine's programs, laid out as in Debian's packages. */
async function installedTools() {
  const folder = await provideTool('installed-docker', process.env.PATH, async (folder) => {
    const plugins = JSON.parse(
      await exec('docker', ['info', '--format={{json .ClientInfo.Plugins}}']).catch(({ stdout }) => stdout),
    );
    const links = {
      'usr/libexec/docker/cli-plugins/docker-buildx': plugins.find(({ Name }) => Name === 'buildx').Path,
    };
    for (const program of PROGRAMS) links[program] = await which(path.basename(program), true);
    for (const [link, target] of Object.entries(links)) {
      mkdirSync(path.dirname(path.join(folder, link)), { recursive: true });
      symlinkSync(target, path.join(folder, link));
    }
  });
  return folder && { engine: folder, shared: folder };
}

/** The unpacked engine of a suite, and the programs that both engines share. Newer ones of those need a newer libc. */
export async function dockerTools(suite) {
  if (process.env.PITCREW_DOCKER === 'installed') return suite === SUITES.new ? installedTools() : undefined;
  const shared = await debianTool('bookworm', ['runc', 'busybox-static', 'docker-registry']);
  const engine = shared && (await debianTool(suite, ENGINE));
  return engine && { engine, shared };
}

const BUILDKIT = { module: 'github.com/moby/buildkit', version: 'v0.32.2' };

/**
 * What the docker-container driver needs: an init program, and BuildKit, which Debian lacks and takes minutes to compile.
 * Benchmarks need it `optimised`, as users have it.
 */
export async function containerTools({ optimised = false } = {}) {
  const { module, version } = BUILDKIT;
  const buildkit = await provideTool('buildkit', { ...BUILDKIT, optimised }, async (cwd) => {
    writeFileSync(path.join(cwd, 'go.mod'), `module tools\ngo 1.26.3\nrequire ${module} ${version}\n`);
    // buildx wants both in the answer to --version.
    const stamp = `-X ${module}/version.Version=${version} -X ${module}/version.Revision=none`;
    const flags = ['-mod=mod', `-ldflags=-s -w ${stamp}`, '-o', 'bin/'];
    const commands = ['buildkitd', 'buildctl'].map((name) => `${module}/cmd/${name}`);
    await exec('go', ['build', ...flags, ...commands], {
      cwd,
      env: { ...process.env, ...(optimised ? { CGO_ENABLED: '0' } : QUICK_GO) },
    });
  });
  if (!buildkit) return undefined;
  if (process.env.PITCREW_DOCKER === 'installed') return { buildkit, init: await which('docker-init', true) };
  const tini = await debianTool('bookworm', ['tini']);
  return tini && { buildkit, init: `${tini}/usr/bin/tini-static` };
}
