// Given several caches that share a step, BuildKit follows one of them from there, whichever answers first, and misses
// what only the others have. So the indexes are offered as one.

interface ConfigLayer {
  blob: string;
  /** A place in `layers`, or -1. BuildKit leaves 0 out. */
  parent?: number;
}

/** A step's result is a layer with its parents, or a list of layers. */
type Result = { createdAt?: string } & ({ layer: number } | { layers: number[] });

interface Step {
  digest: string;
  /** For each input, the steps that can provide it, by their place in `records`. */
  inputs?: { link: number; selector?: string }[][];
  layers?: Result[];
  chains?: Result[];
}

interface Config {
  layers?: ConfigLayer[];
  records?: Step[];
}

/** A list that takes each item once. */
class Distinct<Item> {
  readonly items: Item[] = [];
  readonly #places = new Map<string, number>();

  /** Gives the item's place. */
  add(item: Item, identity: unknown): number {
    const key = JSON.stringify(identity);
    if (!this.#places.has(key)) this.#places.set(key, this.items.push(item) - 1);
    return this.#places.get(key) ?? -1;
  }
}

/** Joins BuildKit's cache configs. Of a step's results, the newest that has all its layers is kept. */
export function mergeConfigs(configs: readonly string[], isUsable: (digest: string) => boolean): string {
  const layers = new Distinct<ConfigLayer>();
  const steps = new Distinct<Step>();
  const results = new Map<number, Result>();

  function isWhole(place: number): boolean {
    const layer = layers.items[place];
    return !layer || (isUsable(layer.blob) && isWhole(layer.parent ?? 0));
  }

  for (const text of configs) {
    const config = JSON.parse(text) as Config;
    const addLayer = (place: number): number => {
      const layer = config.layers?.[place];
      if (!layer) return -1;
      const parent = addLayer(layer.parent ?? 0);
      return layers.add({ ...layer, parent }, [layer.blob, parent]);
    };
    const added = new Map<number, number>();
    const addStep = (place: number): number => {
      const step = config.records?.[place];
      if (!step || added.has(place)) return added.get(place) ?? -1;
      // A link that leads in a circle is dropped.
      added.set(place, -1);
      const inputs = step.inputs?.map((links) =>
        links
          .map((one) => ({ ...one, link: addStep(one.link) }))
          .filter(({ link }) => link >= 0)
          .sort((a, b) => a.link - b.link),
      );
      const merged = steps.add({ digest: step.digest, inputs }, [step.digest, inputs]);
      added.set(place, merged);
      for (const result of [...(step.layers ?? []), ...(step.chains ?? [])]) {
        const moved =
          'layers' in result ? { layers: result.layers.map(addLayer) } : { layer: addLayer(result.layer ?? 0) };
        const known = results.get(merged);
        const isNewer = !known || Date.parse(result.createdAt ?? '') > Date.parse(known.createdAt ?? '');
        if (isNewer && Object.values(moved).flat().every(isWhole)) results.set(merged, { ...result, ...moved });
      }
      return merged;
    };
    config.records?.forEach((_, place) => addStep(place));
  }

  const records = steps.items.map((step, place) => {
    const result = results.get(place);
    return result ? { ...step, ['layers' in result ? 'chains' : 'layers']: [result] } : step;
  });
  return JSON.stringify({ layers: layers.items, records });
}
