import type { Header } from './header.ts';

const BUMPS = ['major', 'minor', 'patch', 'none'] as const;

export type Bump = (typeof BUMPS)[number];

/** The specification names only `feat` and `fix`. A speed-up or a revert also changes what users run. */
export function bumpOf({ type, breaking }: Pick<Header, 'type' | 'breaking'>): Bump {
  if (breaking) return 'major';
  const name = type.toLowerCase();
  if (name === 'feat') return 'minor';
  return ['fix', 'perf', 'revert'].includes(name) ? 'patch' : 'none';
}

export function highestBump(bumps: readonly Bump[]): Bump {
  return BUMPS.find((bump) => bumps.includes(bump)) ?? 'none';
}
