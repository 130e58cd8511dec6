import { splitWords } from '@pitcrew/toolkit';
import { type Dependencies, type Graph, type Ranges, splitId } from './graph.ts';
import { parseDocuments } from './yaml.ts';

interface Entry {
  resolution?: string;
  dependencies?: Ranges;
  optionalDependencies?: Ranges;
}

/** By the ranges that it answers, such as `a@^1, a@^1.2`. */
type Entries = Record<string, Entry>;

/** Yarn 1 writes `key value` lines and `key:` sections, indented by two spaces for each level. */
function parseClassic(text: string): Entries {
  const entries = {};
  const sections: Record<string, unknown>[] = [entries];
  for (const [index, line] of text.split('\n').entries()) {
    if (/^\s*(#|$)/.test(line)) continue;
    const depth = line.search(/\S/) / 2;
    const section = sections[depth];
    const opensSection = line.trimEnd().endsWith(':');
    const words = splitWords(line.replace(/:\s*$/, ''));
    if (!section || (!opensSection && (depth === 0 || words.length < 2))) {
      throw new Error(`line ${index + 1} is not valid`);
    }
    if (opensSection) {
      sections.splice(depth + 1, Infinity, {});
      section[words.join(' ')] = sections[depth + 1];
    } else {
      section[words[0] ?? ''] = words.slice(1).join(' ');
    }
  }
  return entries;
}

function graphOf(entries: Entries, settings: unknown): Graph {
  const descriptors = Object.keys(entries).flatMap((key) => key.split(', ').map((descriptor) => ({ descriptor, key })));
  const byDescriptor = new Map(descriptors.map(({ descriptor, key }) => [descriptor, key]));
  const byName = Map.groupBy(descriptors, ({ descriptor }) => splitId(descriptor)[0]);

  function find(name: string, range: string): string[] {
    const all = byName.get(name) ?? [];
    const exact = byDescriptor.get(`${name}@${range}`) ?? byDescriptor.get(`${name}@npm:${range}`);
    // `resolutions` and catalogs replace a range, so any version may be the one. Patches are entries of their own.
    const candidates = exact ? all.filter(({ descriptor }) => descriptor.includes('@patch:')) : all;
    return [...(exact ? [exact] : []), ...candidates.map(({ key }) => key)];
  }

  const graph: Graph = { packages: new Map(), workspaces: new Map(), settings };
  for (const [key, entry] of Object.entries(entries)) {
    const ranges = [entry.dependencies, entry.optionalDependencies].flatMap((field) => Object.entries(field ?? {}));
    const [, source] = splitId(entry.resolution ?? '');
    const folder = source.startsWith('workspace:') ? source.slice('workspace:'.length) : undefined;
    graph.packages.set(key, {
      content: folder ?? JSON.stringify(entry),
      dependencies: ranges.flatMap(([name, range]) => find(name, range).map((one): [string, string] => [name, one])),
    });
    if (folder) graph.workspaces.set(folder, key);
  }
  return graph;
}

/** @param manifests by folder. Yarn 1 leaves the workspace's own packages out of its lockfile. */
export async function readYarnGraph(
  text: string,
  manifests: Map<string, Dependencies & { name?: string }>,
): Promise<Graph> {
  if (/^__metadata:/m.test(text)) {
    const [{ __metadata: settings, ...entries }] = (await parseDocuments(text)) as [Entries];
    return graphOf(entries, settings);
  }
  const entries = parseClassic(text);
  for (const [folder, { name = 'unnamed', dependencies, devDependencies, optionalDependencies }] of manifests) {
    const resolution = `${name}@workspace:${folder}`;
    entries[resolution] = { resolution, dependencies: { ...devDependencies, ...dependencies }, optionalDependencies };
  }
  return graphOf(entries, 'Yarn 1');
}
