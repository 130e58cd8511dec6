import { isDeepStrictEqual } from 'node:util';
import type { Graph } from './graph.ts';

/** The keys of the packages that `start` leads to. Those in `ends` are not entered. */
function reachable({ packages }: Graph, start: Iterable<string>, ends = new Set<string>()): Set<string> {
  const keys = new Set(start);
  // Items added in the loop are visited too.
  for (const key of keys) {
    for (const [, dependency] of packages.get(key)?.dependencies ?? []) if (!ends.has(dependency)) keys.add(dependency);
  }
  return keys;
}

/** Describes each package with its direct dependencies, by a number that is equal where both graphs are. */
function fingerprints({ packages }: Graph, numbers: Map<string, number>): Map<string, number> {
  const numberOf = (text = ''): number => {
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    return numbers.get(text) ?? 0;
  };
  const described = [...packages].map(([key, { content, dependencies }]): [string, number] => {
    const resolved = dependencies.map(([name, one]) => `${name} ${numberOf(packages.get(one)?.content)}`);
    return [key, numberOf([numberOf(content), ...new Set(resolved.sort())].join('\n'))];
  });
  return new Map(described);
}

/**
 * Those of the workspace's packages for which the two lockfiles install something else, however deep.
 * Throws, with the reason, if the change may affect any package.
 * @param folders of the packages, without the root
 */
export function compareGraphs(before: Graph, after: Graph, folders: readonly string[]): string[] {
  if (!isDeepStrictEqual(before.settings, after.settings)) throw new Error('its version or its settings changed');
  const missing = ['.', ...folders].find((folder) => !after.workspaces.has(folder));
  if (missing) throw new Error(`it lacks the package in "${missing}"`);

  const numbers = new Map<string, number>();
  const [old, current] = [fingerprints(before, numbers), fingerprints(after, numbers)];
  const installed = (graph: Graph, folder: string): Set<number | undefined> => {
    // A package that the root depends on is reported as itself. The caller knows what follows from that.
    const ends = new Set(folder === '.' ? folders.flatMap((one) => graph.workspaces.get(one) ?? []) : []);
    const keys = reachable(graph, [graph.workspaces.get(folder) ?? ''], ends);
    return new Set(keys.values().map((key) => (graph === before ? old : current).get(key)));
  };
  const hasChanged = (folder: string): boolean =>
    installed(before, folder).symmetricDifference(installed(after, folder)).size > 0;

  if (hasChanged('.')) throw new Error('the dependencies of the root changed');
  const known = new Set(old.values());
  const used = reachable(
    after,
    ['.', ...folders].flatMap((folder) => after.workspaces.get(folder) ?? []),
  );
  const [stray] = [...current].find(([key, fingerprint]) => !known.has(fingerprint) && !used.has(key)) ?? [];
  if (stray) throw new Error(`it is not clear which package needs ${stray}`);
  return folders.filter(hasChanged);
}
