import path from 'node:path';
import { dependenciesOf, type WorkspacePackage } from '@pitcrew/workspaces';
import type { Change } from './change.ts';
import type { Matcher } from './globs.ts';

export interface Package {
  name: string;
  /** From the repository's root. */
  path: string;
  dependents: Package[];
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

/** Ranges are not compared: to test a package that uses a published version of its sibling does no harm. */
export function linkPackages(members: readonly WorkspacePackage[], root: string): Package[] {
  const packages = new Map(
    members.map((member): [WorkspacePackage, Package] => {
      const folder = repositoryPath(root, member.directory);
      const { name } = member.manifest;
      return [member, { name: (typeof name === 'string' && name) || folder, path: folder, dependents: [] }];
    }),
  );
  const byName = Map.groupBy(packages.values(), ({ name }) => name);
  const byPath = Map.groupBy(packages.values(), (one) => one.path);
  for (const [{ directory, manifest }, dependent] of packages) {
    for (const [name, specifier] of dependenciesOf(manifest)) {
      const alias = /^(?:workspace|npm):(@?[^@]+)/.exec(specifier)?.[1] ?? '';
      const folder = repositoryPath(
        root,
        path.resolve(directory, specifier.replace(/^(workspace|file|link|portal):/, '')),
      );
      const targets = byName.get(alias) ?? byName.get(name) ?? byPath.get(folder) ?? [];
      for (const target of targets) target.dependents.push(dependent);
    }
  }
  return [...packages.values()];
}

/**
 * The packages that the changes affect, each with the reason.
 * @param project the workspace's folder, from the repository's root
 */
export function selectPackages(
  packages: readonly Package[],
  changes: readonly Change[],
  { project, isGlobal, lockfiles }: { project: string; isGlobal: Matcher; lockfiles?: LockfileEffects },
): Map<Package, string> {
  const byPath = new Map(packages.map((one) => [one.path, one]));
  const byFolderAbove = Map.groupBy(
    packages.flatMap((one) => withParents(one.path).map((folder) => ({ folder, one }))),
    ({ folder }) => folder,
  );

  const reasons = new Map<Package, string>();
  for (const { path: file, status } of changes) {
    const affected = lockfiles?.get(file);
    if (Array.isArray(affected)) {
      const selected = packages.filter((one) => affected.includes(one.path) && !reasons.has(one));
      for (const one of selected) reasons.set(one, `its dependencies changed in ${file}`);
      continue;
    }
    const owner = withParents(file)
      .map((folder) => byPath.get(folder))
      .find(Boolean);
    const inProject = project === '' || file.startsWith(`${project}/`);
    // A deleted package's name is no longer known, so its dependents cannot be found.
    const removesPackage = inProject && !owner && status === 'deleted' && file.endsWith('/package.json');
    if (
      affected === 'all' ||
      removesPackage ||
      isGlobal(project && inProject ? file.slice(project.length + 1) : file)
    ) {
      return new Map(packages.map((one) => [one, `${file} affects every package`]));
    }
    // A submodule is one changed path, and may hold packages.
    const inside = owner ? [owner] : (byFolderAbove.get(file) ?? []).map(({ one }) => one);
    for (const one of inside) if (!reasons.has(one)) reasons.set(one, `${file} changed`);
  }
  // Items added in the loop are visited too.
  for (const { name, dependents } of reasons.keys()) {
    for (const dependent of dependents) if (!reasons.has(dependent)) reasons.set(dependent, `depends on ${name}`);
  }
  return reasons;
}
