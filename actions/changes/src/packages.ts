import path from 'node:path';
import { dependenciesOf, type WorkspacePackage } from '@pitcrew/workspaces';
import type { Change } from './change.ts';
import type { Matcher } from './globs.ts';

export interface Package {
  name: string;
  /** From the repository's root. */
  path: string;
  dependents: Package[];
  /** Every package can load what the root depends on, without declaring it. */
  isUsedByRoot: boolean;
}

/** For each changed lockfile, the paths of the packages whose dependencies it changes. */
export type LockfileEffects = Map<string, string[] | 'all'>;

export function repositoryPath(root: string, directory: string): string {
  return path.relative(root, directory).replaceAll(path.sep, '/');
}

/** `a/b` and `a`, for `a/b`. */
function withParents(file: string): string[] {
  const paths = [];
  for (let end = file.length; end > 0; end = file.lastIndexOf('/', end - 1)) paths.push(file.slice(0, end));
  return paths;
}

/**
 * Ranges are not compared: to test a package that uses a published version of its sibling does no harm.
 * @param top the root of the workspace
 * @param root that of the repository
 */
export function linkPackages(members: readonly WorkspacePackage[], top: WorkspacePackage, root: string): Package[] {
  const packages = new Map(
    members.map((member): [WorkspacePackage, Package] => {
      const folder = repositoryPath(root, member.directory);
      const { name: given } = member.manifest;
      const name = (typeof given === 'string' && given) || folder;
      return [member, { name, path: folder, dependents: [], isUsedByRoot: false }];
    }),
  );
  const byName = Map.groupBy(packages.values(), ({ name }) => name);
  const byPath = Map.groupBy(packages.values(), (one) => one.path);

  function findDependencies({ directory, manifest }: WorkspacePackage): Package[] {
    return dependenciesOf(manifest).flatMap(([name, specifier]) => {
      const alias = /^(?:workspace|npm):(@?[^@]+)/.exec(specifier)?.[1] ?? name;
      const target = path.resolve(directory, specifier.replace(/^(workspace|file|link|portal):/, ''));
      return byName.get(alias) ?? byName.get(name) ?? byPath.get(repositoryPath(root, target)) ?? [];
    });
  }

  for (const [member, dependent] of packages) {
    for (const dependency of findDependencies(member)) dependency.dependents.push(dependent);
  }
  for (const dependency of findDependencies(top)) dependency.isUsedByRoot = true;
  return [...packages.values()];
}

export interface SelectionRules {
  /** The workspace's folder, from the repository's root. */
  project: string;
  isGlobal: Matcher;
  /** Whether a file that no package owns selects none. */
  isIgnoredUnowned: Matcher;
  lockfiles: LockfileEffects;
}

/** The packages that the changes affect, each with the reason. */
export function selectPackages(
  packages: readonly Package[],
  changes: readonly Change[],
  { project, isGlobal, isIgnoredUnowned, lockfiles }: SelectionRules,
): Map<Package, string> {
  const byPath = new Map(packages.map((one) => [one.path, one]));
  const selectAll = (reason: string): Map<Package, string> => new Map(packages.map((one) => [one, reason]));
  const reasons = new Map<Package, string>();
  const select = (one: Package, reason: string): void => {
    if (!reasons.has(one)) reasons.set(one, reason);
  };

  for (const { path: file, status } of changes) {
    const affected = lockfiles.get(file);
    if (Array.isArray(affected)) {
      const selected = packages.filter((one) => affected.includes(one.path));
      for (const one of selected) select(one, `its dependencies changed in ${file}`);
      continue;
    }
    const name = project && file.startsWith(`${project}/`) ? file.slice(project.length + 1) : file;
    if (affected === 'all' || isGlobal(name)) return selectAll(`${file} affects every package`);

    const owner = withParents(file)
      .map((folder) => byPath.get(folder))
      .find(Boolean);
    // A deleted package's name is no longer known, so its dependents cannot be found.
    const removesPackage = status === 'deleted' && file.endsWith('/package.json');
    if (owner) select(owner, `${file} changed`);
    else if (removesPackage || !isIgnoredUnowned(name)) return selectAll(`${file} changed, which no package owns`);
  }

  // Such a change may still move what is hoisted, which a package can load without declaring it.
  const [lockfile] = lockfiles.keys();
  if (lockfile && reasons.size === 0) return selectAll(`${lockfile} changed, and no package explains it`);

  // Items added in the loop are visited too.
  for (const { name, dependents, isUsedByRoot } of reasons.keys()) {
    if (isUsedByRoot) return selectAll(`the root depends on ${name}`);
    for (const dependent of dependents) select(dependent, `depends on ${name}`);
  }
  return reasons;
}
