import { findDockerGroup } from '@pitcrew/docker/keys';
import { findInstallGroup } from '@pitcrew/install/keys';
import { findRunGroup, findTimingsGroup } from '@pitcrew/sharding/keys';
import { anyOf, sequenceOf } from '@pitcrew/toolkit';
import { logicalKey } from '@pitcrew/toolkit/cache';

/** Keys that differ only in hashes, dates and run ids. */
export interface KeyGroup {
  /** The key in lower case, with `*` for what changes from one save to the next. */
  name: string;
  /** False where the entries are parts of one whole, so that a newer one says nothing about an older one. */
  supersedes: boolean;
}

// These tools name each part of a cache by its content.
const PART_PREFIXES = ['buildkit-blob-', 'sccache/', 'turbogha_', /gradle-[a-z-]+-v\d+-(?=[0-9a-f]{32}$)/];
const PARTS = sequenceOf([/^/, anyOf(PART_PREFIXES)]);

const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/;
const TIME = /[t _-]\d\d(?:[:.-]?\d\d){1,2}(?:\.\d+)?z?/;
const DATE = sequenceOf([/20\d\d-[01]\d-[0-3]\d/, anyOf([TIME, ''])]);
const COMPACT_DATE = /20\d{6}[t_-]\d{4,6}z?/;
const HASH = /[0-9a-f]{16,}/;
const RUN_ID = /\d{7,}/;
// Elsewhere in a key a short hash tends to stand for a configuration.
const LAST_SHORT_HASH = /[0-9a-f]{7,}$/;
const CHANGING = sequenceOf(
  [/(?<![a-z0-9[])/, anyOf([UUID, DATE, COMPACT_DATE, HASH, RUN_ID, LAST_SHORT_HASH]), /(?![a-z0-9])/],
  'g',
);

export function findKeyGroup(storedKey: string): KeyGroup {
  const key = logicalKey(storedKey).toLowerCase();
  return findOwnGroup(key) ?? guessGroup(key);
}

/** The code that makes one of our keys knows its group. */
function findOwnGroup(key: string): KeyGroup | undefined {
  const docker = findDockerGroup(key);
  if (docker) return { name: `${docker.prefix}*`, supersedes: docker.supersedes };
  const runs = findRunGroup(key);
  if (runs) return { name: `${runs}*`, supersedes: false };
  const prefix = findInstallGroup(key) ?? findTimingsGroup(key);
  return prefix ? { name: `${prefix}*`, supersedes: true } : undefined;
}

function guessGroup(key: string): KeyGroup {
  const whole = PARTS.exec(key)?.[0];
  if (whole) return { name: `${whole}*`, supersedes: false };
  const name = key.replace(CHANGING, '*');
  // Keys that consist only of hashes may belong to unrelated caches.
  return { name, supersedes: /[a-z0-9]/.test(name) };
}
