import path from 'node:path';
import { type Dependencies, type Graph, resolveAll } from './graph.ts';

interface Entry extends Dependencies {
  link?: boolean;
  resolved?: string;
}

// These say who needs a package, and change when another package starts or stops to.
const USAGE_FLAGS = ['dev', 'optional', 'devOptional', 'peer', 'extraneous'];

export function readNpmGraph(text: string): Graph {
  const { packages: entries, lockfileVersion } = JSON.parse(text) as {
    packages?: Record<string, Entry>;
    lockfileVersion?: number;
  };
  if (!entries || (lockfileVersion !== 2 && lockfileVersion !== 3)) throw new Error('only versions 2 and 3 are read');

  function find(from: string, name: string): string | undefined {
    const location = path.posix.join(from, 'node_modules', name);
    const entry = entries?.[location];
    if (entry) return entry.link ? entry.resolved || '.' : location;
    return from === '.' ? undefined : find(path.posix.dirname(from), name);
  }

  const graph: Graph = { packages: new Map(), workspaces: new Map(), settings: lockfileVersion };
  for (const [location, entry] of Object.entries(entries)) {
    if (entry.link) continue;
    const key = location || '.';
    const isWorkspace = !key.split('/').includes('node_modules');
    const fields = Object.entries(entry).filter(([field]) => !USAGE_FLAGS.includes(field));
    const dependencies = resolveAll(entry, (name) => find(key, name));
    graph.packages.set(key, { content: isWorkspace ? key : JSON.stringify(fields), dependencies });
    if (isWorkspace) graph.workspaces.set(key, key);
  }
  return graph;
}
