import type { Settings } from '../interface.ts';
import { readOptions } from './options.ts';

export interface Origin {
  runUrl: string;
  /** Whether provenance that no input asks for leaves out the build's arguments and steps. */
  isPrivate: boolean;
  /** Whether provenance is added when no input asks for it. */
  byDefault: boolean;
}

/** The values of `--attest`. The inputs `provenance` and `sbom` win over an item of `attests` of their type. */
export function attestations(settings: Pick<Settings, 'provenance' | 'sbom' | 'attests'>, origin: Origin): string[] {
  const byType = new Map<string | undefined, string>();
  if (origin.byDefault) {
    byType.set('provenance', `type=provenance,${origin.isPrivate ? 'mode=min,inline-only=true' : 'mode=max'}`);
  }
  for (const attest of settings.attests) byType.set(readOptions(attest).type, attest);
  for (const type of ['provenance', 'sbom'] as const) {
    const value = settings[type];
    if (value === undefined) continue;
    const isSwitch = /^(true|false)$/i.test(value);
    byType.set(type, `type=${type},${isSwitch ? `disabled=${value.toLowerCase() === 'false'}` : value}`);
  }
  return [...byType].map(([type, attest]) => {
    const options = readOptions(attest);
    const needsOrigin = type === 'provenance' && options.disabled !== 'true' && !('builder-id' in options);
    return needsOrigin ? `${attest},builder-id=${origin.runUrl}` : attest;
  });
}
