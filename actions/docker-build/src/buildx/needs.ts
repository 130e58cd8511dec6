// What a build asks for that the engine's own builder refuses.
import type { Settings } from '../interface.ts';
import { attestations } from './attestations.ts';
import type { Builder } from './builder.ts';
import { isOn, readOptions } from './options.ts';
import { listOutputs } from './outputs.ts';

function firstThatHolds(conditions: Record<string, boolean>): string | undefined {
  return Object.keys(conditions).find((name) => conditions[name]);
}

/** The part of the result that this engine's builder cannot make, if any. */
export function resultBeyond(engine: Builder, settings: Settings): string | undefined {
  const outputs = listOutputs(settings);
  if (outputs.some((output) => isOn(output['push-by-digest']))) return 'push by digest';
  if (engine.exportsCache) return undefined;
  const asked = attestations(settings, { runUrl: '', isPrivate: false, byDefault: false });
  const forcesIndex = settings['build-args'].some((text) => /^BUILDKIT_MULTI_PLATFORM=(1|t|true)$/i.test(text));
  return firstThatHolds({
    'build for several platforms': settings.platforms.length > 1 || forcesIndex,
    'add attestations': asked.some((text) => !isOn(readOptions(text).disabled)),
    'annotate an index': settings.annotations.some((text) => /^[^:=]*\b(index|descriptor)\b[^:=]*:/.test(text)),
    'write an image to a file': outputs.some(({ type, dest }) => type === 'oci' || (type === 'docker' && dest)),
  });
}

/** Why this engine's builder would refuse the build, if it would. */
export function refusalOf(engine: Builder, settings: Settings): string | undefined {
  const beyond = resultBeyond(engine, settings);
  if (beyond || engine.exportsCache) return beyond;
  return firstThatHolds({
    'export a cache': settings['cache-to'].some((text) => readOptions(text).type !== 'inline'),
    'allow security.insecure': settings.allow.includes('security.insecure'),
  });
}
