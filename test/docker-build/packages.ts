// Docker Engine and what goes with it, unpacked from Debian's packages. Nothing is installed on the machine.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { exec, provideTool } from '../support/tools.ts';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

/** The address of the Debian archive that this machine uses. */
async function archive() {
  const format = ['--no-release-info', '--format', '$(REPO_URI)'];
  const addresses = (await exec('apt-get', ['indextargets', ...format])).split('\n');
  const address = addresses.find((line) => /\/debian\/?$/.test(line));
  if (!address || process.getuid() !== 0) throw new Error('it takes root on a Debian machine');
  return address;
}

/** A suite keeps one version of a package, so the suite is all that can be fixed. */
function debianTool(suite, packages) {
  return provideTool(`debian-${suite}`, packages, async (folder) => {
    const state = path.join(folder, 'apt');
    for (const name of ['lists/partial', 'none']) mkdirSync(path.join(state, name), { recursive: true });
    writeFileSync(path.join(state, 'sources.list'), `deb [signed-by=${KEYRING}] ${await archive()} ${suite} main\n`);
    const settings = [
      `Dir::Etc::sourcelist=${state}/sources.list`,
      `Dir::Etc::sourceparts=${state}/none`,
      `Dir::State::lists=${state}/lists`,
      `Dir::Cache=${state}`,
      'Acquire::IndexTargets::deb::DEP-11::DefaultEnabled=false',
      'APT::Sandbox::User=root',
    ].flatMap((setting) => ['-o', setting]);
    await exec('apt-get', [...settings, 'update']);
    await exec('apt-get', [...settings, 'download', ...packages], { cwd: state });
    for (const name of readdirSync(state).filter((file) => file.endsWith('.deb'))) {
      await exec('dpkg', ['-x', path.join(state, name), folder]);
    }
    rmSync(state, { recursive: true });
  });
}

const ENGINE = ['docker.io', 'docker-cli', 'docker-buildx', 'containerd'];

export const SUITES = { new: 'forky', old: 'trixie' };

/** The unpacked engine of a suite, and the programs that both engines share. Newer ones of those need a newer libc. */
export async function dockerTools(suite) {
  const shared = await debianTool('bookworm', ['runc', 'busybox-static', 'docker-registry']);
  const engine = shared && (await debianTool(suite, ENGINE));
  return engine && { engine, shared };
}

const BUILDKIT = { module: 'github.com/moby/buildkit', version: 'v0.32.2' };

/** What the docker-container driver needs: an init program, and BuildKit, which Debian lacks and takes minutes to compile. */
export async function containerTools() {
  const { module, version } = BUILDKIT;
  const buildkit = await provideTool('buildkit', BUILDKIT, async (cwd) => {
    writeFileSync(path.join(cwd, 'go.mod'), `module tools\ngo 1.26.3\nrequire ${module} ${version}\n`);
    // buildx wants both in the answer to --version.
    const stamp = `-X ${module}/version.Version=${version} -X ${module}/version.Revision=none`;
    const flags = ['-mod=mod', '-gcflags=all=-dwarf=false', `-ldflags=-s -w ${stamp}`, '-o', 'bin/'];
    const commands = ['buildkitd', 'buildctl'].map((name) => `${module}/cmd/${name}`);
    await exec('go', ['build', ...flags, ...commands], { cwd, env: { ...process.env, CGO_ENABLED: '0' } });
  });
  const tini = buildkit && (await debianTool('bookworm', ['tini']));
  return tini && { buildkit, init: `${tini}/usr/bin/tini-static` };
}
