import path from 'node:path';
import { DEPENDENCY_FIELDS, type Graph, type Ranges, splitId } from './graph.ts';
import type { Locked, Platform } from './locked.ts';
import { parseDocuments } from './yaml.ts';

type Importer = Partial<Record<string, Record<string, { version: string }>>>;

interface Snapshot extends Platform {
  /** Set where the key does not tell, as for a tarball. */
  name?: string;
  version?: string;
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

/** From pnpm 11, an earlier document may lock pnpm itself. */
async function parsePnpmLockfile(text: string): Promise<{ lockfile: Lockfile; documents: unknown[] }> {
  const documents = await parseDocuments(text);
  const lockfile = (documents.pop() ?? {}) as Lockfile;
  if (!/^[69]\./.test(lockfile.lockfileVersion ?? '')) throw new Error('only versions 6 and 9 are read');
  return { lockfile, documents };
}

export async function listPnpmPackages(text: string): Promise<Locked[]> {
  const { lockfile } = await parsePnpmLockfile(text);
  return Object.entries(lockfile.packages ?? {}).map(([key, details]) => {
    // Version 9 has name@1.0.0, and version 6 /name@1.0.0(peers).
    const [nameInKey, versionInKey] = splitId(key.replace(/^\/|\(.*/g, ''));
    const { name = nameInKey, version = versionInKey, os, cpu, libc, engines } = details;
    return { name, version, os, cpu, libc, engines };
  });
}

export async function readPnpmGraph(text: string): Promise<Graph> {
  const { lockfile, documents } = await parsePnpmLockfile(text);
  const { importers = {}, packages = {}, snapshots = packages, ...rest } = lockfile;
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
