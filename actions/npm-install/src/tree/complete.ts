// Every manager goes on without an optional package that it cannot download or build, and exits with 0.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Obstacle } from '@pitcrew/install';
import { anyOf } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';
import { listLockedPackages, type Locked, splitId } from '@pitcrew/workspaces/lockfiles';
import type { Context } from '../context.ts';
import type { Project } from '../project.ts';
import { type Installed, type Package, readPackage, resolvePackage } from './packages.ts';
import { isSupported, wantedPlatforms } from './platform.ts';

const WITHOUT_OPTIONAL = anyOf(
  [/(no|ignore)[-_]optional(?!\W+false)/, /omit\b.*\boptional/, /^\s*(p?npm_config_)?optional\s*[=:]\s*false/],
  'im',
);

/** Looks for a package that the lockfile has for this platform, that an installed one asks for, and that is not there. */
export async function findMissing(context: Context, { packages }: Installed): Promise<Obstacle | undefined> {
  const { project, session } = context;
  const locked = await readLocked(project);
  if (!locked) return { obstacle: 'the lockfile does not say enough to check node_modules' };
  const wanted = wantedPlatforms(context);
  const byName = Map.groupBy(locked, ({ name }) => name);
  const wantsOptional = !WITHOUT_OPTIONAL.test(session.configuration);

  const absent: Locked[] = [];
  const check = (owner: Package, dependencies: Record<string, string> = {}): void => {
    for (const [alias, specifier] of Object.entries(dependencies)) {
      const isAlias = /^npm:@?[a-z]/i.test(specifier);
      const [name, range] = isAlias ? splitId(specifier.slice('npm:'.length)) : [alias, String(specifier)];
      const found = resolvePackage(alias, owner.directory);
      const isMember = found && !found.split(path.sep).includes('node_modules');
      if (isMember || (found && dependencies !== owner.manifest.optionalDependencies)) continue;
      const fitting = (byName.get(name) ?? []).filter(({ version }) => semver.satisfies(version, range));
      // What is found may be another package's version, further up. An override also gives another version.
      if (found && semver.satisfies(readPackage(found)?.manifest.version ?? '', range)) continue;
      absent.push(...(fitting.length > 0 || found ? fitting : (byName.get(name) ?? [])));
    }
  };
  for (const owner of packages) {
    const { dependencies = {}, optionalDependencies = {} } = owner.manifest;
    // pnpm keeps an optional package even if one that it needs has failed.
    check(owner, Object.fromEntries(Object.entries(dependencies).filter(([name]) => !optionalDependencies[name])));
  }
  if (wantsOptional) {
    for (const owner of [project, ...project.members, ...packages]) check(owner, owner.manifest.optionalDependencies);
  }
  if (absent.length === 0) return undefined;

  const platformOf = (await project.manager.findPlatforms?.(session)) ?? ((one: Locked) => one);
  const isForUs = (one: Locked): boolean => isSupported(platformOf(one) ?? {}, wanted);
  // npm also leaves out an optional package that needs one for another platform.
  const canWork = ({ dependencies = {} }: Locked): boolean =>
    Object.keys(dependencies).every((name) => byName.get(name)?.some(isForUs) ?? true);
  const missing = absent.find((one) => isForUs(one) && canWork(one));
  return missing && { obstacle: `the install left out ${missing.name}, which is for this platform`, transient: true };
}

/** Undefined for a lockfile that cannot be read, such as the binary bun.lockb. */
async function readLocked({ lockfiles }: Project): Promise<Locked[] | undefined> {
  try {
    const lists = lockfiles.map((file) => listLockedPackages(path.basename(file), readFileSync(file, 'utf8')));
    return (await Promise.all(lists)).flat();
  } catch {
    return undefined;
  }
}
