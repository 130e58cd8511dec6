import { type ListedEntry as Listed, newestFirst } from '@pitcrew/cache-steps/listing';
import { parseKey } from '@pitcrew/docker/keys';

/**
 * The entries on `ref` that no build can still want.
 * @param listed the entries of `ref` and the indexes of all refs, since a branch uses the layers of its base
 * @param busySince when the oldest of the other running builds began, which may have read anything current since then
 */
export function planRotation(listed: readonly Listed[], ref: string, busySince: number): Listed[] {
  const replacedAt = new Map<string, number>();
  const entries = listed.toSorted(newestFirst).flatMap((entry) => {
    const parsed = parseKey(entry.key);
    if (!parsed) return [];
    const series = `${entry.ref} ${parsed.series}`;
    const isRetired = (replacedAt.get(series) ?? Infinity) < busySince;
    replacedAt.set(series, entry.createdAt);
    return { entry, parsed, isRetired };
  });

  const used = new Set(
    entries.flatMap(({ parsed, isRetired }) => (parsed.kind === 'index' && !isRetired ? parsed.uses : [])),
  );
  const lengths = [...new Set([...used].map(({ length }) => length))];
  const isUnused = ({ entry, parsed }: (typeof entries)[number]): boolean =>
    parsed.kind === 'content' &&
    // A running build saves its layers before the index that names them.
    entry.createdAt < busySince &&
    !lengths.some((length) => used.has(parsed.hash.slice(0, length)));
  return entries
    .filter((item) => item.entry.ref === ref && (item.isRetired || isUnused(item)))
    .map(({ entry }) => entry);
}
