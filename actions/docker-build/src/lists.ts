import { Input, log } from '@pitcrew/toolkit';

export type Pair = readonly [name: string, value: string];

/**
 * The items of a list. One that is wrapped in double quotes may hold separators, with `""` for a quote.
 * Quotes anywhere else are ordinary text, which no CSV reader would leave alone.
 */
export function splitItems(text: string, { commas = false, trimEnds = true } = {}): string[] {
  const ends = commas ? '\\r\\n,' : '\\r\\n';
  const item = new RegExp(`[ \\t]*(?:"((?:[^"]|"")*)"[ \\t]*|([^${ends}]*))(?:[${ends}]|$)`, 'g');
  return [...text.matchAll(item)]
    .map(([, quoted, plain = '']) => quoted?.replaceAll('""', '"') ?? (trimEnds ? plain.trim() : plain))
    .filter((found) => found.trim() !== '');
}

function toPairs(items: string[], shape: string): Pair[] {
  return items.map((item, index) => {
    const cut = item.indexOf('=');
    if (cut < 1) throw new Error(`item ${index + 1} is not ${shape}`);
    return [item.slice(0, cut), item.slice(cut + 1)];
  });
}

export function lineList(): Input<string[], string[]> {
  return new Input<string[], string[]>((text) => splitItems(text), []);
}

export function commaList(): Input<string[], string[]> {
  return new Input<string[], string[]>((text) => splitItems(text, { commas: true }), []);
}

export function pairList(shape: string, options: { commas: boolean }): Input<Pair[], Pair[]> {
  return new Input<Pair[], Pair[]>((text) => toPairs(splitItems(text, options), shape), []);
}

export function secretList(): Input<Pair[], Pair[]> {
  const parse = (text: string): Pair[] => {
    const items = splitItems(text, { trimEnds: false });
    for (const item of items) log.mask(item.slice(item.indexOf('=') + 1));
    return toPairs(items, 'id=value. Put double quotes around an item that has several lines');
  };
  return new Input<Pair[], Pair[]>(parse, [], { hidden: true });
}
