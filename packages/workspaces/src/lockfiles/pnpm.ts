import path from 'node:path';
import { DEPENDENCY_FIELDS, type Graph, type Ranges } from './graph.ts';
import { parseDocuments } from './yaml.ts';

type Importer = Partial<Record<string, Record<string, { version: string }>>>;

interface Snapshot {
  dependencies?: Ranges;
  optionalDependencies?: Ranges;
}

interface Lockfile {
  lockfileVersion?: string;
  importers?: Record<string, Importer>;
  packages?: Record<string, Snapshot>;
  /** From version 9. Before that, `packages` has the dependencies too. */
  snapshots?: Record<string, Snapshot>;
}

// These say who needs a package, and not what it is.
const USAGE_FLAGS = { dev: undefined, optional: undefined };

export async function readPnpmGraph(text: string): Promise<Graph> {
  // From pnpm 11, an earlier document may lock pnpm itself.
  const documents = await parseDocuments(text);
  const { importers = {}, packages = {}, snapshots = packages, ...rest } = (documents.pop() ?? {}) as Lockfile;
  if (!/^[69]\./.test(rest.lockfileVersion ?? '')) throw new Error('only versions 6 and 9 are read');
  // What catalogs resolve to is in the importers too.
  const settings = [...documents, { ...rest, catalogs: undefined, time: undefined }];
  const graph: Graph = { packages: new Map(), workspaces: new Map(), settings };

  function resolve(folder: string, name: string, version: string): [string, string] {
    if (version.startsWith('link:')) {
      const target = path.posix.join(folder, version.slice('link:'.length)).replace(/(?<=.)\/$/, '');
      // A link may point at a folder inside a package, such as its build.
      const owners = Object.keys(importers).filter((one) => `${target}/`.startsWith(`${one}/`));
      const key = `link:${owners.sort().at(-1) ?? target}`;
      if (!graph.packages.has(key)) graph.packages.set(key, { content: key, dependencies: [] });
      return [name, key];
    }
    // The version of an alias is a whole key.
    const key = [`${name}@${version}`, `/${name}@${version}`, version].find((one) => Object.hasOwn(snapshots, one));
    if (key === undefined) throw new Error(`it lacks ${name}@${version}`);
    return [name, key];
  }

  for (const [folder, importer] of Object.entries(importers)) {
    const dependencies = DEPENDENCY_FIELDS.flatMap((field) => Object.entries(importer[field] ?? {})).map(
      ([name, { version }]) => resolve(folder, name, version),
    );
    graph.packages.set(`link:${folder}`, { content: `link:${folder}`, dependencies });
    graph.workspaces.set(folder, `link:${folder}`);
  }
  for (const [key, snapshot] of Object.entries(snapshots)) {
    // The key of a snapshot has its peers and its patch in parentheses.
    const details = packages[key] ?? packages[key.replace(/\(.*/, '')];
    if (!details) throw new Error(`it lacks ${key}`);
    const versions = Object.entries({ ...snapshot.dependencies, ...snapshot.optionalDependencies });
    graph.packages.set(key, {
      content: JSON.stringify([key, { ...details, ...USAGE_FLAGS }]),
      dependencies: versions.map(([name, version]) => resolve('.', name, version)),
    });
  }
  return graph;
}
