// Every manager goes on without an optional package that it cannot download or build, and exits with 0.
import { anyOf } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';
import { splitId } from '@pitcrew/workspaces/lockfiles';
import type { Context } from '../context.ts';
import type { Locked } from '../lockfiles/locked.ts';
import type { InstalledPackages, Package } from './packages.ts';
import { isSupported, platformInName, wantedPlatforms } from './platform.ts';

const WITHOUT_OPTIONAL = anyOf(
  [/(no|ignore)[-_]optional(?!\W+false)/, /omit\b.*\boptional/, /^\s*(p?npm_config_)?optional\s*[=:]\s*false/],
  'im',
);

/** A package that the lockfile has for this platform, that an installed one asks for, and that is not there. */
export async function findMissing(
  context: Context,
  installed: InstalledPackages,
  locked: Locked[] | undefined,
): Promise<string | undefined> {
  const { project, session } = context;
  const wanted = wantedPlatforms(context);
  const byName = Map.groupBy(locked ?? [], ({ name }) => name);
  const wantsOptional = !WITHOUT_OPTIONAL.test(session.configuration);

  const absent: Locked[] = [];
  const check = (owner: Package, dependencies: Record<string, string> = {}): void => {
    for (const [alias, specifier] of Object.entries(dependencies)) {
      const isAlias = /^npm:@?[a-z]/i.test(specifier);
      const [name, range] = isAlias ? splitId(specifier.slice('npm:'.length)) : [alias, String(specifier)];
      const found = installed.resolve(alias, owner.directory);
      if (found === 'project') continue;
      if (!locked) {
        if (!found) absent.push({ name, version: range, source: '', ...platformInName(name) });
        continue;
      }
      const fitting = (byName.get(name) ?? []).filter(({ version }) => semver.satisfies(version, range));
      // What is found may be another package's version, further up. An override also gives another version.
      const isOptional = dependencies === owner.manifest.optionalDependencies;
      if (found && (!isOptional || semver.satisfies(found.manifest.version ?? '', range))) continue;
      absent.push(...(fitting.length > 0 || found ? fitting : (byName.get(name) ?? [])));
    }
  };
  for (const owner of installed.all) {
    const { dependencies = {}, optionalDependencies = {} } = owner.manifest;
    // pnpm keeps an optional package even if one that it needs has failed.
    check(owner, Object.fromEntries(Object.entries(dependencies).filter(([name]) => !optionalDependencies[name])));
  }
  if (wantsOptional) {
    for (const owner of [project, ...project.members, ...installed.all])
      check(owner, owner.manifest.optionalDependencies);
  }
  if (absent.length === 0) return undefined;

  const platformOf = (await project.manager.findPlatforms?.(session)) ?? ((one: Locked) => one);
  const isForUs = (one: Locked): boolean => isSupported(platformOf(one) ?? {}, wanted);
  // npm also leaves out an optional package that needs one for another platform.
  const canWork = ({ dependencies = {} }: Locked): boolean =>
    Object.keys(dependencies).every((name) => byName.get(name)?.some(isForUs) ?? true);
  return absent.find((one) => isForUs(one) && canWork(one))?.name;
}
