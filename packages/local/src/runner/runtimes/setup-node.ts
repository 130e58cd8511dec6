import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { writeRegistryFile } from '@pitcrew/install/registry-file';
import { messageOf } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';
import type { MockAction } from '../job/options.ts';
import { npmBinOf } from '../machine/global-installs.ts';
import { namesIn } from '../machine/programs.ts';
import { capture } from '../remote/git.ts';
import { nodeVersionIn, npmFor, rangeOf } from './node-versions.ts';
import { listNodeVersions, NODE_PACKAGE, NODE_PROGRAM, providePackage } from './npm-packages.ts';
import { readVersionFile } from './version-file.ts';

type Call = Parameters<MockAction>[0];

/** In place of actions/setup-node: this machine's Node if it fits, or else one from the npm registry, kept in `store`. */
export function setupNode(store: string): MockAction {
  let listing: Promise<string[]> | undefined;
  const listVersions = (): Promise<string[]> => {
    listing ??= listNodeVersions(store);
    return listing;
  };

  async function provide(asked: string, present: string, call: Call): Promise<string> {
    const range = await rangeOf(asked, listVersions);
    if (!range) throw new Error('it is not a version that the npm registry has');
    if (semver.satisfies(present, range)) return present;
    const kept = namesIn(store).flatMap((name) => semver.valid(name.slice(NODE_PACKAGE.length + 1)) ?? []);
    const version = semver.maxSatisfying(kept, range) ?? semver.maxSatisfying(await listVersions(), range);
    if (!version) throw new Error('the npm registry has no such version');
    await putOnPath(version, store, call);
    return `v${version}`;
  }

  return async (call) => {
    const { inputs, folders, env, signal, outputs, addPath, log, reportDifference } = call;
    const file = inputs['node-version-file'];
    const asked = inputs['node-version']?.trim() || (file && nodeVersionIn(readVersionFile(folders.workspace, file)));
    let version = await capture('node', ['--version'], { env, signal }).catch(() => {
      addPath(path.dirname(process.execPath));
      return process.version;
    });
    try {
      if (asked) version = await provide(asked, version, call);
    } catch (error) {
      log(`Node ${asked} cannot be had: ${messageOf(error)}`);
      reportDifference(`Node ${version.slice(1)} in place of ${asked}`);
    }
    log(`Using Node ${version}.`);
    outputs['node-version'] = version;
    configureRegistry(call);
  };
}

function configureRegistry({ inputs, folders, env, exportVariable }: Call): void {
  const url = inputs['registry-url']?.trim();
  if (!url) return;
  const registry = { url, scope: inputs.scope?.trim(), owner: env.GITHUB_REPOSITORY_OWNER ?? '' };
  exportVariable('NPM_CONFIG_USERCONFIG', writeRegistryFile(folders.temp, registry));
  // The real action hands the token of its own step to every later one.
  if (env.NODE_AUTH_TOKEN !== undefined) exportVariable('NODE_AUTH_TOKEN', env.NODE_AUTH_TOKEN);
}

async function putOnPath(version: string, store: string, { folders, env, addPath }: Call): Promise<void> {
  const [node, npm] = await Promise.all([
    providePackage(NODE_PACKAGE, version, store),
    providePackage('npm', npmFor(version), store),
  ]);
  if (process.platform === 'win32') return addPath(path.join(node, 'bin'));

  const bin = path.join(folders.toolCache, 'node', version, process.arch, 'bin');
  rmSync(bin, { recursive: true, force: true });
  mkdirSync(bin, { recursive: true });
  symlinkSync(path.join(node, NODE_PROGRAM), path.join(bin, 'node'));
  for (const name of ['npm', 'npx']) symlinkSync(path.join(npm, 'bin', `${name}-cli.js`), path.join(bin, name));
  addPath(bin);
  // So that `npm install -g npm` takes effect.
  if (env.NPM_CONFIG_PREFIX) addPath(npmBinOf(env.NPM_CONFIG_PREFIX));
}
