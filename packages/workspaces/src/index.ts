import { existsSync } from 'node:fs';
import path from 'node:path';
import { messageOf, readJsonFile, readTextFile, UserError } from '@pitcrew/toolkit';
import { type Dependencies, DEPENDENCY_FIELDS } from './lockfiles/graph.ts';

export { DEPENDENCY_FIELDS };

export interface Manifest extends Dependencies {
  name?: string;
  version?: string;
  scripts?: Record<string, string>;
  workspaces?: string[] | { packages?: string[] };
  packageManager?: string;
  devEngines?: { packageManager?: Engine | Engine[] };
}

interface Engine {
  name?: string;
  version?: string;
}

export interface WorkspacePackage {
  /** Absolute. */
  directory: string;
  manifest: Manifest;
}

export function readManifest(directory: string): Manifest {
  const file = path.join(directory, 'package.json');
  const manifest = readJsonFile(file);
  if (typeof manifest !== 'object' || manifest === null || Array.isArray(manifest)) {
    throw new UserError(`${file} must hold a JSON object.`);
  }
  return manifest;
}

/** An empty manifest if the folder has none. */
export function readOptionalManifest(directory: string): Manifest {
  return existsSync(path.join(directory, 'package.json')) ? readManifest(directory) : {};
}

/** Name and specifier of every dependency, of whatever kind. */
export function dependenciesOf(manifest: Manifest): [name: string, specifier: string][] {
  return DEPENDENCY_FIELDS.flatMap((field) =>
    Object.entries(manifest[field] ?? {}).map(([name, specifier]): [string, string] => [
      name,
      typeof specifier === 'string' ? specifier : '',
    ]),
  );
}

/**
 * The members of the workspace at `root`, by path and without the root itself.
 * @param source pnpm reads only its own file and the others only package.json; by default its file wins if it is there
 */
export async function findMembers(
  root: string,
  source: 'pnpm-workspace.yaml' | 'package.json' | 'any' = 'any',
): Promise<WorkspacePackage[]> {
  const pnpmFile = path.join(root, 'pnpm-workspace.yaml');
  const usePnpm = source === 'any' ? existsSync(pnpmFile) : source === 'pnpm-workspace.yaml';
  if (usePnpm) return expand(root, await pnpmPatterns(pnpmFile), pnpmFile);

  const file = path.join(root, 'package.json');
  const members = await expand(root, patternsOf(readOptionalManifest(root)), file);
  if (!existsSync(path.join(root, '.yarnrc.yml'))) return members;
  // In Yarn Berry a member can have members. Items added in the loop are visited too.
  const all = new Map(members.map((member) => [member.directory, member]));
  for (const { directory, manifest } of all.values()) {
    for (const member of await expand(directory, patternsOf(manifest), path.join(directory, 'package.json'))) {
      if (member.directory !== path.resolve(root)) all.set(member.directory, member);
    }
  }
  return [...all.values()];
}

/** The packages that the patterns in `file` name. */
async function expand(root: string, patterns: unknown, file: string): Promise<WorkspacePackage[]> {
  if (!Array.isArray(patterns) || !patterns.every((pattern) => typeof pattern === 'string')) {
    throw new UserError(`The workspaces in ${file} must be a list of patterns.`);
  }
  if (patterns.length === 0) return [];

  const { glob } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/tinyglobby');
  // To npm a leading slash means the root, and not that of the disk.
  const manifests = patterns.map((pattern) =>
    `${pattern}/package.json`.replace(/[\\/]+/g, '/').replace(/^(!?)\//, '$1'),
  );
  const options = { cwd: root, ignore: ['**/node_modules/**'], expandDirectories: false };
  let files: string[];
  try {
    files = await glob(manifests, options);
  } catch (error) {
    throw new UserError(`The workspaces in ${file} cannot be searched for: ${messageOf(error)}`);
  }
  return files
    .sort()
    .map((found) => path.resolve(root, path.dirname(found)))
    .filter((directory) => directory !== path.resolve(root))
    .map((directory) => ({ directory, manifest: readManifest(directory) }));
}

function patternsOf({ workspaces = [] }: Manifest): unknown {
  return typeof workspaces === 'object' && !Array.isArray(workspaces) ? (workspaces?.packages ?? []) : workspaces;
}

async function pnpmPatterns(file: string): Promise<unknown> {
  if (!existsSync(file)) return [];
  const text = readTextFile(file);
  const { parse } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/yaml');
  try {
    return (parse(text) as { packages?: unknown } | null)?.packages ?? [];
  } catch (error) {
    throw new UserError(`${file} is not valid YAML: ${messageOf(error)}`);
  }
}
