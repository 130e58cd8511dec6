// What the package.json files add to the key. Only what can shape the dependencies counts.
import { lstatSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { at } from '@pitcrew/install';
import { orUndefined } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';
import { dependenciesOf, DEPENDENCY_FIELDS, type Manifest, type WorkspacePackage } from '@pitcrew/workspaces';
import type { Project } from './project.ts';

/** Their effect is all in the lockfile, so an update can follow a change. */
const LOCKED_FIELDS = [...DEPENDENCY_FIELDS, 'peerDependenciesMeta', 'overrides', 'resolutions'];

/** No manager reads these to install the dependencies. A field that is not listed here counts. */
const UNREAD_FIELDS = new Set(
  [
    ['version', 'scripts', 'description', 'keywords', 'homepage', 'bugs', 'repository', 'readme', '$schema', '//'],
    ['author', 'contributors', 'maintainers', 'funding', 'license', 'licenses', 'files', 'sideEffects'],
    ['main', 'module', 'browser', 'exports', 'imports', 'type', 'types', 'typings', 'typesVersions', 'source'],
    ['unpkg', 'jsdelivr', 'style', 'svelte', 'react-native', 'contributes', 'activationEvents', 'displayName'],
    ['jest', 'jest-junit', 'vitest', 'mocha', 'ava', 'tap', 'c8', 'nyc', 'tsd', 'cucumber', 'stryker'],
    ['prettier', 'eslintConfig', 'eslintIgnore', 'stylelint', 'xo', 'standard', 'remarkConfig', 'knip', 'cspell'],
    ['babel', 'browserslist', 'postcss', 'tshy', 'tsup', 'targets', 'nodemonConfig', 'typedocOptions', 'wireit'],
    ['ts-node', 'ts-scripts', 'ts-standard', 'semistandard', 'jshintConfig', 'typeCoverage', 'madge', 'oclif', 'nx'],
    ['bundlesize', 'clean-publish', 'auto-changelog', 'gitHead', 'publisher', 'categories', 'icon', 'unbuild'],
    ['lint-staged', 'nano-staged', 'commitlint', 'release', 'release-it', 'np', 'size-limit', 'renovate', 'volta'],
  ].flat(),
);

export interface ManifestParts {
  dependencies: unknown[];
  others: unknown[];
}

export function describeManifests(project: Project): ManifestParts {
  const owners = [project, ...project.members];
  const ranges = Map.groupBy(
    owners.flatMap(({ manifest }) => dependenciesOf(manifest)),
    ([name]) => name,
  );
  const parts: ManifestParts = { dependencies: [], others: [] };
  for (const owner of owners) {
    const { name = '', version } = owner.manifest;
    const fields = Object.entries(owner.manifest).filter(([field]) => !UNREAD_FIELDS.has(field));
    const isDependencyField = ([field]: [string, unknown]): boolean => LOCKED_FIELDS.includes(field);
    // The version decides whether a range on this name means the member.
    const fits = ranges.get(name)?.map(([, range]) => semver.satisfies(version ?? '', range.replace('workspace:', '')));
    const recorded = owner !== project && project.manager.recordedFields?.map((field) => at(owner.manifest, field));
    parts.dependencies.push([fields.filter(isDependencyField), fits, recorded]);
    parts.others.push([
      path.relative(project.directory, owner.directory),
      fields.filter((field) => !isDependencyField(field)),
      typeof version,
      owner !== project || ranges.has(name) ? describePrograms(owner) : [],
    ]);
  }
  return parts;
}

/** The files and folders from which a manager links a package's programs. */
export function listPrograms({ directory, manifest }: WorkspacePackage): string[] {
  const folders = [at(manifest, 'directories', 'bin'), at(manifest, 'publishConfig', 'directory')];
  const names = [...listBinFiles(manifest), ...folders].filter((name) => typeof name === 'string');
  return names.map((name) => path.resolve(directory, name));
}

/** A manager links a program only if it is there, makes it executable, and may copy its `#!` line. */
export function describePrograms({ directory, manifest }: WorkspacePackage): unknown[] {
  return listBinFiles(manifest).map((program) =>
    orUndefined(() => {
      const file = path.resolve(directory, program as string);
      return [lstatSync(file).mode, /^#!.*\r?/.exec(readFileSync(file, 'latin1'))?.[0]];
    }),
  );
}

function listBinFiles(manifest: Manifest): unknown[] {
  const bin = at(manifest, 'bin') ?? {};
  return Object.values(typeof bin === 'object' ? bin : { bin });
}
