import { createHash } from 'node:crypto';
import path from 'node:path';
import { job } from '@pitcrew/toolkit';
import type { CacheSettings, Installation, StoreSubject } from './types.ts';

/** The version of the record inside an entry, and of the keys that name no other. */
export const FORMAT = 1;

export function digest(value: unknown, length = 16): string {
  return createHash('sha256')
    .update(JSON.stringify(value ?? null))
    .digest('hex')
    .slice(0, length);
}

export interface Keys {
  key: string;
  /** Prefixes of the nearest other entries, nearest first. */
  nearest: string[];
  /** The prefix of the entries that replace one another. */
  series: string;
}

type Subject = Pick<Installation<unknown>, 'ecosystem' | 'manager' | 'format'>;

/** `pitcrew-npm1-tree-[prefix-]linux-x64-pnpm-<scope>-<hashes>` */
export function keysOf(
  kind: string,
  subject: Subject,
  settings: CacheSettings,
  scope: unknown,
  hashes: string[],
): Keys {
  const { ecosystem, manager, format = FORMAT } = subject;
  const words = [`pitcrew-${ecosystem}${format}`, kind, settings['cache-key-prefix'], process.platform, process.arch];
  const wide = `${[...words, manager].filter(Boolean).join('-')}-`;
  const narrow = `${wide}${digest(scope, 8)}-`;
  return { key: narrow + hashes.join('.'), nearest: [narrow, wide], series: narrow };
}

function scopeOf({ directory, scope }: StoreSubject): string[] {
  return [path.relative(job.workspace, directory), ...scope];
}

export interface TreeKeys extends Keys {
  /** The prefix of the entries that differ only in the parts that an update can change. */
  updatable?: string;
}

/**
 * Each part has a short hash of its own, so that two keys show what differs. The last one covers them all.
 * If some parts can be updated, a hash of all the others comes first.
 */
export function treeKeys(installation: Installation<unknown>, settings: CacheSettings): TreeKeys {
  const { updatableParts } = installation;
  const parts = Object.values(installation.parts).map((part) => digest(part, 64));
  const hashes = [...parts.map((hash) => hash.slice(0, 4)), digest(parts, 20)];
  const keys = keysOf('tree', installation, settings, scopeOf(installation), hashes);
  if (!updatableParts) return keys;

  const fixed = Object.entries(installation.parts).filter(([name]) => !updatableParts.includes(name));
  const updatable = `${keys.series}${digest(fixed, 20)}-`;
  return { ...keys, key: updatable + hashes.join('.'), nearest: [updatable, ...keys.nearest], updatable };
}

export function storeKeys(subject: StoreSubject, settings: CacheSettings): Keys {
  const { ecosystem, manager, period, downloads } = subject;
  return keysOf('store', { ecosystem, manager }, settings, [...scopeOf(subject), period], [digest(downloads, 20)]);
}

// What `keysOf` writes, up to the scope. After it come the hashes, and in an updatable tree's key one more before them.
const KEY_SHAPE = /^(?<group>pitcrew-(?:npm|pip)\d+-.+-[0-9a-f]{8}-)(?:[0-9a-f]{20}-)?[0-9a-f.]+$/;

/** The prefix of the entries that replace one another: those of one kind and scope. Undefined for another's key. */
export function findInstallGroup(key: string): string | undefined {
  return KEY_SHAPE.exec(key)?.groups?.group;
}

/** The names of the parts in which two tree keys differ. */
export function changedParts(names: string[], key: string, other: string): string[] {
  const hashes = (text: string): string[] => text.slice(text.lastIndexOf('-') + 1).split('.');
  const [ours, theirs] = [hashes(key), hashes(other)];
  return ours.length === theirs.length ? names.filter((_, index) => ours[index] !== theirs[index]) : [];
}
