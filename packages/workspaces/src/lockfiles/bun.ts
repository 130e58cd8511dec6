import { type Dependencies, type Graph, resolveAll, splitId } from './graph.ts';
import type { Locked, Platform } from './locked.ts';

interface BunLockfile {
  lockfileVersion?: number;
  workspaces: Record<string, Dependencies & { name?: string }>;
  /** By the names that lead to it, such as `a/@scope/b`. The first field is `name@version`. */
  packages: Record<string, unknown[]>;
}

/** bun.lock is JSON with trailing commas. */
function parseBunLockfile(text: string): BunLockfile {
  return JSON.parse(text.replace(/,(\s*[\r\n]\s*[}\]])/g, '$1')) as BunLockfile;
}

/** The package names in a key of `packages`. */
function namesInBunKey(key: string): string[] {
  return key.match(/(@[^/]+\/)?[^/]+/g) ?? [];
}

function findDetails(fields: unknown[]): Dependencies & Platform {
  return fields.find((field) => typeof field === 'object') ?? {};
}

export function listBunPackages(text: string): Locked[] {
  return Object.values(parseBunLockfile(text).packages).flatMap((fields) => {
    const [name, version] = splitId(String(fields[0]));
    const { os, cpu, libc } = findDetails(fields);
    return /^(workspace|root|link):/.test(version) ? [] : { name, version, os, cpu, libc };
  });
}

export function readBunGraph(text: string): Graph {
  const { workspaces, packages, ...settings } = parseBunLockfile(text);
  if (![0, 1, 2].includes(settings.lockfileVersion ?? -1)) throw new Error('only versions 0 to 2 are read');
  const workspaceOf = (key: string): string | undefined => {
    const [, version] = splitId(String(packages[key]?.[0]));
    return version.startsWith('workspace:') ? version : undefined;
  };

  function find(parents: string[], name: string): string | undefined {
    const key = [...parents, name].join('/');
    if (Object.hasOwn(packages, key)) return workspaceOf(key) ?? key;
    return parents.length === 0 ? undefined : find(parents.slice(0, -1), name);
  }

  const graph: Graph = { packages: new Map(), workspaces: new Map(), settings };
  for (const [folder, entry] of Object.entries(workspaces)) {
    const key = `workspace:${folder}`;
    const parents = folder && entry.name ? [entry.name] : [];
    graph.packages.set(key, { content: key, dependencies: resolveAll(entry, (name) => find(parents, name)) });
    graph.workspaces.set(folder || '.', key);
  }
  for (const [key, fields] of Object.entries(packages)) {
    if (workspaceOf(key)) continue;
    const dependencies = resolveAll(findDetails(fields), (name) => find(namesInBunKey(key), name));
    graph.packages.set(key, { content: JSON.stringify(fields), dependencies });
  }
  return graph;
}
