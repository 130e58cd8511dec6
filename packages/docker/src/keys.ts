// The keys of format 1. The action's page describes them.
import { createHash, randomBytes } from 'node:crypto';
import { job } from '@pitcrew/toolkit';

export const KEY_PREFIX = 'pitcrew-docker-1-';
export const ENTRY_VERSION = createHash('sha256').update(KEY_PREFIX).digest('hex');

// A key may have 512 characters.
const ROOM_FOR_USES = 410;
const RANDOM_DIGITS = 4;

/**
 * The version of the indexes that a ref saves. A look-up stops at the first ref that has a match, so with one version
 * a branch's old index would hide the default branch's newer one.
 */
export function indexVersion(ref: string): string {
  const isDefault = !job.defaultBranch || ref === `refs/heads/${job.defaultBranch}`;
  return isDefault
    ? ENTRY_VERSION
    : createHash('sha256')
        .update(KEY_PREFIX + ref)
        .digest('hex');
}

/** Entries cannot be changed, so a newer one takes a new stamp, and look-ups by prefix find the newest. */
export function stamp(): string {
  return Date.now().toString(36) + randomBytes(RANDOM_DIGITS / 2).toString('hex');
}

export function timeOf(stamped: string): number {
  return parseInt(stamped.slice(0, -RANDOM_DIGITS), 36);
}

/** An index is named `<series>-<stamp>-<uses>`. */
export function splitIndexName(name: string): { series: string; stamp: string } {
  const parts = name.split('-');
  return { series: parts.slice(0, -2).join('-'), stamp: parts.at(-2) ?? '' };
}

/**
 * An index's key ends with the first digits of each entry that it uses. A branch cannot read another's index but can
 * list its key, and so learns what it must not delete. Many entries get fewer digits, which errs towards keeping.
 */
export function indexName(series: string, contentNames: readonly string[]): string {
  const hashes = contentNames.map((name) => name.slice(name.indexOf('-') + 1));
  for (let digits = 8; ; digits--) {
    const uses = [...new Set(hashes.map((hash) => hash.slice(0, digits)))].sort().join('.');
    if (uses.length <= ROOM_FOR_USES) return [series, stamp(), uses].join('-');
  }
}

/** A newer entry replaces the older ones of its `series`. */
export type ParsedKey = { series: string } & (
  { kind: 'index'; uses: string[] } | { kind: 'content'; hash: string } | { kind: 'mount' }
);

export function parseKey(key: string): ParsedKey | undefined {
  if (!key.startsWith(KEY_PREFIX)) return undefined;
  const parts = key.slice(KEY_PREFIX.length).split('-');
  const first = (count: number): string => parts.slice(0, count).join('-');
  const [kind, hash = ''] = parts;
  if (kind === 'index' || kind === 'mountindex') {
    return { kind: 'index', series: first(parts.length - 2), uses: parts.at(-1)?.match(/\w+/g) ?? [] };
  }
  if (kind === 'mount') return { kind, series: first(5) };
  return ['layer', 'pack', 'pieces'].includes(kind ?? '') ? { kind: 'content', series: first(2), hash } : undefined;
}

/**
 * The prefix of a key's group, and whether a newer entry of that group replaces an older one. Content does not: each
 * entry is one part of a cache. Undefined for another's key.
 */
export function findDockerGroup(key: string): { prefix: string; supersedes: boolean } | undefined {
  const parsed = parseKey(key);
  if (!parsed) return undefined;
  if (parsed.kind !== 'content') return { prefix: `${KEY_PREFIX}${parsed.series}-`, supersedes: true };
  return { prefix: key.slice(0, key.indexOf('-', KEY_PREFIX.length) + 1), supersedes: false };
}
