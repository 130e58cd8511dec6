// Finds the indexes of all the scopes of an image. A look-up gives only the newest match, so each index names the others.
import { splitIndexName, timeOf } from '@pitcrew/docker/keys';
import { DamagedEntryError } from '@pitcrew/toolkit/cache';
import type { Scope } from '../scope.ts';
import type { Found, Store } from '../storage/store.ts';
import { decodeIndex, type LayerIndex } from './layer-index.ts';

const MAX_OTHERS = 12;
// Reading an index keeps it from expiring, so the indexes of scopes that are no longer built must be skipped.
const MAX_AGE_MS = 7 * 24 * 60 * 60 * 1000;

export interface FoundIndex {
  series: string;
  stamp: string;
  version: string;
  content: LayerIndex | DamagedEntryError;
}

export function seriesOf(parts: readonly string[]): string {
  return ['index', ...parts].join('-');
}

async function open(store: Store, found: Found, version: string): Promise<FoundIndex> {
  const place = { ...splitIndexName(found.name), version };
  try {
    return { ...place, content: decodeIndex(await store.readWhole(found)) };
  } catch (error) {
    if (error instanceof DamagedEntryError) return { ...place, content: error };
    throw error;
  }
}

/** The newest stamp of each recent series that these indexes belong to or name, newest first. */
function knownSeries(indexes: readonly FoundIndex[]): { series: string; stamp: string }[] {
  const named = indexes.flatMap(({ content }) => (content instanceof Error ? [] : (content.others ?? [])));
  const all = [...indexes, ...named.map((name) => splitIndexName(`${name}-`))]
    .filter(({ stamp }) => Date.now() - timeOf(stamp) < MAX_AGE_MS)
    .sort((a, b) => timeOf(b.stamp) - timeOf(a.stamp));
  return all.filter(({ series }, index) => all.findIndex((other) => other.series === series) === index);
}

async function findOnRef(store: Store, { parts }: Scope, version: string): Promise<FoundIndex[]> {
  const bySeries = new Map<string, FoundIndex>();
  async function add(prefixes: string[]): Promise<void> {
    const missing = prefixes.filter((prefix) => ![...bySeries.keys()].some((series) => series.startsWith(prefix)));
    const found = await Promise.all(missing.map((prefix) => store.find([`${prefix}-`], version)));
    const distinct = new Map(found.flatMap((entry) => (entry ? [[entry.name, entry] as const] : [])));
    const opened = await Promise.all([...distinct.values()].map((entry) => open(store, entry, version)));
    for (const index of opened) bySeries.set(index.series, index);
  }

  await add([seriesOf(parts.slice(0, 1))]);
  if (bySeries.size === 0) return [];
  await add([seriesOf(parts.slice(0, 2)), seriesOf(parts)]);
  const others = knownSeries([...bySeries.values()]).slice(0, MAX_OTHERS);
  await add(others.map(({ series }) => series));
  return [...bySeries.values()];
}

/** The scope's own indexes first, and otherwise the newest first. */
export async function findIndexes(store: Store, scope: Scope): Promise<FoundIndex[]> {
  const found = await Promise.all(store.versions.map((version) => findOnRef(store, scope, version)));
  const isOwn = ({ series }: FoundIndex): number => Number(series === seriesOf(scope.parts));
  return found.flat().sort((a, b) => isOwn(b) - isOwn(a) || timeOf(b.stamp) - timeOf(a.stamp));
}

/** What a new index of `series` should name. It looks once more, for jobs that have ended while this one built. */
export async function listOthers(store: Store, series: string, read: readonly FoundIndex[]): Promise<string[]> {
  const onRef = read.filter(({ version }) => version === store.ownVersion);
  const [kind, image] = series.split('-');
  const newest = await store.find([`${kind}-${image}-`], store.ownVersion);
  if (newest && !onRef.some(({ stamp }) => stamp === splitIndexName(newest.name).stamp)) {
    onRef.push(await open(store, newest, store.ownVersion));
  }
  const others = knownSeries(onRef).filter((other) => other.series !== series);
  return others.slice(0, MAX_OTHERS).map((other) => `${other.series}-${other.stamp}`);
}
