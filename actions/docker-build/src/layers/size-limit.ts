import type { Layer } from './layer-index.ts';

export function sizeOf(layers: readonly Layer[]): number {
  return layers.reduce((sum, { descriptor }) => sum + descriptor.size, 0);
}

// A layer whose time is not known still saves something.
function savingOf(layers: readonly Layer[]): number {
  return layers.reduce((sum, { buildMs }) => sum + buildMs + 1, 0);
}

function fill(chains: Layer[][], limit: number, score: (added: Layer[]) => number): Layer[] {
  const kept = new Set<Layer>();
  for (let room = limit; ;) {
    const best = chains
      .map((chain) => chain.filter((layer) => !kept.has(layer)))
      .filter((added) => added.length > 0 && sizeOf(added) <= room)
      .map((added) => ({ added, score: score(added) }))
      .sort((a, b) => b.score - a.score)[0]?.added;
    if (!best) return [...kept];
    for (const layer of best) kept.add(layer);
    room -= sizeOf(best);
  }
}

/**
 * The layers that save the most build time within `limit` bytes. A layer is of use only with all those beneath it,
 * so whole chains are taken: by time per byte or by time alone, whichever ends up saving more.
 */
export function keepWithin(layers: readonly Layer[], chains: readonly string[][], limit: number): Layer[] {
  if (sizeOf(layers) <= limit) return [...layers];
  const byDigest = new Map(layers.map((layer) => [layer.descriptor.digest, layer]));
  const whole = chains
    .map((chain) => [...new Set(chain)].map((digest) => byDigest.get(digest)))
    .filter((chain) => chain.every((layer) => layer !== undefined));
  const dense = fill(whole, limit, (added) => savingOf(added) / (sizeOf(added) + 1));
  const slow = fill(whole, limit, savingOf);
  return savingOf(dense) >= savingOf(slow) ? dense : slow;
}
