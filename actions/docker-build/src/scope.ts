import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { job } from '@pitcrew/toolkit';
import { repositoryOf } from './image-names.ts';
import type { Settings } from './interface.ts';
import type { Source } from './source.ts';

/** Whose cache it is. A build writes its own scope's cache, and reads those of all scopes of the same `image`. */
export interface Scope {
  parts: readonly [image: string, variant: string, build: string];
  /** The platforms and matrix values. Builds that share them fill a cache mount with the same kind of files. */
  toolchain: string;
  /** For BuildKit's back ends, which cannot look for other scopes. It leaves the job out, so workflows can share. */
  flat: string;
}

export function shortHash(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}

/**
 * Build arguments often hold the commit or the time, so they cannot be part of a scope. Builds of one job that differ
 * in nothing else are told apart by their order.
 */
function placeInJob(identity: string, settings: Settings): number {
  const file = path.join(job.temp, 'pitcrew-image-scopes', identity);
  const own = shortHash([settings['build-args'], settings['build-contexts']]);
  const seen = [...new Set([...(existsSync(file) ? readFileSync(file, 'utf8').split(' ') : []), own])];
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, seen.join(' '));
  return seen.indexOf(own);
}

export function findScope(settings: Settings, source: Source): Scope {
  const platforms = settings.platforms.length > 0 ? settings.platforms.toSorted() : [process.arch];
  const name = settings['cache-scope'];
  const image = shortHash(name ?? source.identity);
  const matrix = name ? undefined : settings.matrix?.replace(/^null$/, '') || undefined;
  const variant = shortHash([settings.target, platforms, matrix]);
  const toolchain = shortHash([platforms, matrix]);
  if (name) return { parts: [image, variant, shortHash(name)], toolchain, flat: shortHash([image, variant]) };

  const names = [...new Set(settings.tags.map(repositoryOf))].sort();
  const identity = shortHash([image, variant, names]);
  const flat = shortHash([identity, placeInJob(identity, settings)]);
  return { parts: [image, variant, shortHash([flat, process.env.GITHUB_JOB])], toolchain, flat };
}
