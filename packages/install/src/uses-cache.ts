import { whyNoDefaultCache } from '@pitcrew/toolkit/cache';
import type { CacheSettings } from './types.ts';

export function usesCache({ cache }: CacheSettings): boolean {
  return cache === 'auto' ? whyNoDefaultCache() === undefined : cache !== 'none';
}
