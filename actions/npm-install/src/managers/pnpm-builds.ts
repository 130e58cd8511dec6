// pnpm's store keeps what the dependencies' scripts did, its "side effects". A restored store must not bring those.
import { readFileSync } from 'node:fs';
import { usesCache } from '@pitcrew/install';
import type { Context } from '../context.ts';
import { isListedPackage } from '../known/scripts.ts';

/** Up to pnpm 10, the store has such a file for each package. Without it, pnpm downloads the package again. */
const INDEX_FILE = /[\\/](files[\\/]\w\w[\\/]\w+-index|index[\\/]\w\w[\\/].+)\.json$/;

export function recordsBuild(file: string): boolean {
  if (!INDEX_FILE.test(file)) return false;
  const { name, sideEffects } = JSON.parse(readFileSync(file, 'utf8')) as { name?: string; sideEffects?: unknown };
  return sideEffects !== undefined && !isListedPackage(name);
}

/** How to have pnpm neither read nor write side effects, where leaving out their files is not enough. */
export function switchOffSideEffects(
  { project, settings, session, sources }: Context,
  isHolding: boolean,
): { flags: string[]; env?: Record<string, string> } {
  if (project.manager.name !== 'pnpm' || !usesCache(settings)) return { flags: [] };
  const flags = session.installArgs.length > 0 ? ['--config.side-effects-cache=false'] : [];
  // These versions would show the flag to scripts. But a held script must not be noted as one without effects.
  if (parseInt(session.version) <= 10) return { flags: isHolding ? flags : [] };
  // Only a variable reaches an install that another program starts.
  const mayNest = flags.length === 0 || sources.otherProjectFiles.some((file) => file.endsWith('pnpm-lock.yaml'));
  return { flags, env: mayNest ? { pnpm_config_side_effects_cache: 'false' } : undefined };
}
