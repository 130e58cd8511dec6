import { splitWords } from '@pitcrew/toolkit';
import { type Dependencies, type Graph, type Ranges, splitId } from './graph.ts';
import type { Locked } from './locked.ts';
import { parseDocuments } from './yaml.ts';

interface Entry {
  version?: string;
  /** Only Yarn Berry has these three. */
  resolution?: string;
  linkType?: string;
  /** Such as `(os=darwin | os=linux) & !cpu=ia32`. */
  conditions?: string;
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

/** Only Yarn Berry's has metadata. */
async function parseYarnLockfile(text: string): Promise<{ entries: Entries; metadata?: unknown }> {
  if (!/^__metadata:/m.test(text)) return { entries: parseClassic(text) };
  const [{ __metadata: metadata, ...entries }] = (await parseDocuments(text)) as [Entries];
  return { entries, metadata };
}

/** What the lockfile has an answer for, such as `a@^1`. */
export async function listYarnDescriptors(text: string): Promise<string[]> {
  const { entries } = await parseYarnLockfile(text);
  return Object.keys(entries).flatMap((key) => key.split(', '));
}

/** Yarn 1 says nothing of platforms. */
export async function listYarnPackages(text: string): Promise<Locked[]> {
  const { entries } = await parseYarnLockfile(text);
  return Object.entries(entries).flatMap(([key, { resolution, version, linkType, conditions }]) => {
    if (!version || linkType === 'soft') return [];
    const [alias, range] = splitId(resolution ?? key);
    const name = /^npm:@?[a-z]/i.test(range) ? splitId(range.slice('npm:'.length))[0] : alias;
    const terms = [...(conditions?.matchAll(/(!?)(\w+)=(\w+)/g) ?? [])];
    const list = (kind: string): string[] =>
      terms.filter(([, , field]) => field === kind).map(([, not, , value]) => `${not}${value}`);
    return { name, version, os: list('os'), cpu: list('cpu'), libc: list('libc') };
  });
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
  const { entries, metadata } = await parseYarnLockfile(text);
  if (metadata) return graphOf(entries, metadata);
  for (const [folder, { name = 'unnamed', dependencies, devDependencies, optionalDependencies }] of manifests) {
    const resolution = `${name}@workspace:${folder}`;
    entries[resolution] = { resolution, dependencies: { ...devDependencies, ...dependencies }, optionalDependencies };
  }
  return graphOf(entries, 'Yarn 1');
}
