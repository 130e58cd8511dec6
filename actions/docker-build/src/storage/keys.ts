// The keys of format 1. The action's page describes them.
import { createHash, randomBytes } from 'node:crypto';

export const KEY_PREFIX = 'pitcrew-docker-1-';
export const ENTRY_VERSION = createHash('sha256').update(KEY_PREFIX).digest('hex');

const ROOM_FOR_USES = 420;

/** Entries cannot be changed, so a newer one takes a new stamp, and look-ups by prefix find the newest. */
export function stamp(): string {
  return Date.now().toString(36) + randomBytes(2).toString('hex');
}

/**
 * An index's key ends with the first digits of each entry that it uses. A branch cannot read another's index but can
 * list its key, and so learns what it must not delete. Many entries get fewer digits, which errs towards keeping.
 */
export function indexName(scope: readonly string[], contentNames: readonly string[]): string {
  const hashes = contentNames.map((name) => name.slice(name.indexOf('-') + 1));
  for (let digits = 8; ; digits--) {
    const uses = [...new Set(hashes.map((hash) => hash.slice(0, digits)))].sort().join('.');
    if (uses.length <= ROOM_FOR_USES) return ['index', ...scope, stamp(), uses].join('-');
  }
}

/** Entries of one `series` take each other's place. */
export type ParsedKey = { series: string } & (
  { kind: 'index'; uses: string[] } | { kind: 'content'; hash: string } | { kind: 'mount' }
);

export function parseKey(key: string): ParsedKey | undefined {
  if (!key.startsWith(KEY_PREFIX)) return undefined;
  const parts = key.slice(KEY_PREFIX.length).split('-');
  const first = (count: number): string => parts.slice(0, count).join('-');
  const [kind, hash = ''] = parts;
  if (kind === 'index') return { kind, series: first(4), uses: parts[5]?.match(/\w+/g) ?? [] };
  if (kind === 'mount') return { kind, series: first(5) };
  return kind === 'layer' || kind === 'pack' ? { kind: 'content', series: first(2), hash } : undefined;
}
