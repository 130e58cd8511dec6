// Programs unpacked from Debian's packages. Nothing is installed on the machine.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { exec, provideTool } from './tools.ts';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

/** The address of the Debian archive that this machine uses. */
async function archive() {
  const format = ['--no-release-info', '--format', '$(REPO_URI)'];
  const addresses = (await exec('apt-get', ['indextargets', ...format])).split('\n');
  const address = addresses.find((line) => /\/debian\/?$/.test(line));
  if (!address || process.getuid() !== 0) throw new Error('it takes root on a Debian machine');
  return address;
}

/** Unpacks packages of a suite into `folder`. */
export async function unpackDebian(folder, suite, packages, { withDependencies = false } = {}) {
  const state = path.join(folder, 'apt');
  for (const name of ['lists/partial', 'partial', 'none']) mkdirSync(path.join(state, name), { recursive: true });
  writeFileSync(path.join(state, 'sources.list'), `deb [signed-by=${KEYRING}] ${await archive()} ${suite} main\n`);
  writeFileSync(path.join(state, 'status'), '');
  const settings = [
    `Dir::Etc::sourcelist=${state}/sources.list`,
    `Dir::Etc::sourceparts=${state}/none`,
    `Dir::State::lists=${state}/lists`,
    `Dir::State::status=${state}/status`,
    `Dir::Cache=${state}`,
    `Dir::Cache::archives=${state}`,
    'Acquire::IndexTargets::deb::DEP-11::DefaultEnabled=false',
    'APT::Sandbox::User=root',
  ].flatMap((setting) => ['-o', setting]);
  const download = withDependencies ? ['install', '--download-only', '--yes', '--no-install-recommends'] : ['download'];
  await exec('apt-get', [...settings, 'update']);
  await exec('apt-get', [...settings, ...download, ...packages], { cwd: state });
  for (const name of readdirSync(state).filter((file) => file.endsWith('.deb'))) {
    await exec('dpkg', ['-x', path.join(state, name), folder]);
  }
  rmSync(state, { recursive: true });
}

/** A suite keeps one version of a package, so the suite is all that can be fixed. */
export function debianTool(suite, packages) {
  return provideTool(`debian-${suite}`, packages, (folder) => unpackDebian(folder, suite, packages));
}
