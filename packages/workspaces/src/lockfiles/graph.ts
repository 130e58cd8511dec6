/** A package in a lockfile, from the registry or from the workspace. */
export interface LockedPackage {
  /** What is installed: version, address, hash. It does not say where, so hoisting leaves it the same. */
  content: string;
  /** The name of each dependency, and its key in `Graph.packages`. */
  dependencies: [name: string, key: string][];
}

/** What a lockfile resolves each dependency to. */
export interface Graph {
  packages: Map<string, LockedPackage>;
  /** The key of each workspace package, by its folder. That of the root is `.`. */
  workspaces: Map<string, string>;
  /** The rest of the lockfile, which may affect every package. */
  settings: unknown;
}

export type Ranges = Record<string, string>;

export const DEPENDENCY_FIELDS = [
  'dependencies',
  'devDependencies',
  'optionalDependencies',
  'peerDependencies',
] as const;

export type Dependencies = Partial<Record<(typeof DEPENDENCY_FIELDS)[number], Ranges>>;

/** Splits `name@rest`, where the name may have a scope. */
export function splitId(id: string): [name: string, rest: string] {
  const index = id.indexOf('@', 1);
  return index < 0 ? [id, ''] : [id.slice(0, index), id.slice(index + 1)];
}

/**
 * The dependencies of a package in a lockfile that describes node_modules. Peers and optional ones may be absent.
 * @param find gives the key of the package that Node would load under a name
 */
export function resolveAll(entry: Dependencies, find: (name: string) => string | undefined): [string, string][] {
  const names = new Set(DEPENDENCY_FIELDS.flatMap((field) => Object.keys(entry[field] ?? {})));
  return [...names].flatMap((name): [string, string][] => {
    const key = find(name);
    return key === undefined ? [] : [[name, key]];
  });
}
