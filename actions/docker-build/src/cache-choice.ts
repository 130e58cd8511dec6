// Which cache a build uses, and whether it writes to it.
import { log } from '@pitcrew/toolkit';
import { whyNoDefaultCache, whyNoReader } from '@pitcrew/toolkit/cache';
import { isBuild } from './buildx/arguments.ts';
import { readOptions } from './buildx/options.ts';
import type { Settings } from './interface.ts';

/** `own` is the user's `cache-from` and `cache-to` alone. */
export type CacheKind = Exclude<Settings['cache'], 'auto'> | 'own';

export function chooseCache(settings: Settings): CacheKind {
  if (!isBuild(settings)) return 'none';
  if (settings.cache !== 'auto') return settings.cache;
  const given = (['cache-from', 'cache-to'] as const).filter((name) => settings[name].length > 0);
  const refusal = whyNoDefaultCache();
  if (refusal && given.length === 0) log.info(`${refusal} Set "cache: layers" to use one.`);
  if (given.length === 0) return refusal ? 'none' : 'layers';
  if (refusal) return 'own';

  const lines = given.flatMap((name) => settings[name].map((text) => ({ name, type: readOptions(text).type })));
  const shown = new Set(lines.map(({ name, type }) => `"${name}: type=${type ?? 'registry'}"`));
  const message =
    `This action's layer cache is off because of ${[...shown].join(' and ')}. ` +
    `Delete ${given.map((name) => `"${name}"`).join(' and ')} to use it, or set "cache: layers" to use both.`;
  // `type=gha` is nearly always left over from docker/build-push-action. Other types may serve builds elsewhere.
  if (lines.some(({ type }) => type === 'gha')) log.warning(message);
  else log.info(message);
  return 'own';
}

/** The user's own `cache-from` asks for no mounts, so a release job that has only that goes without them. */
export function carriesMounts(settings: Settings, kind: CacheKind): boolean {
  const isRefused = settings.cache === 'auto' && whyNoDefaultCache() !== undefined;
  return kind !== 'none' && settings['cache-mounts'] && !isRefused;
}

/** Why the build saves nothing although it could, if so. */
export function reasonNotToSave({ save }: Settings): string | undefined {
  if (save !== 'auto') return save === 'false' ? 'the input "save" is false' : undefined;
  const reason = whyNoReader();
  return reason && `${reason}. Set "save: true" if a later job of this run builds the same`;
}
