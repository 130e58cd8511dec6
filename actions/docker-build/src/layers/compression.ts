// zstd is several times quicker than gzip, so the cache uses it for the layers that are in no image. But BuildKit puts
// a layer into an image in whatever compression it already has, unless the output forces another.
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { job } from '@pitcrew/toolkit';
import { isOn } from '../buildx/options.ts';
import { holdsImage, type Output } from '../buildx/outputs.ts';
import type { Descriptor, Layer } from './layer-index.ts';

export interface Compression {
  /** For the layers that the cache export has to compress. */
  ofNewLayers: 'zstd' | 'gzip';
  /** Whether the build may be given layers that another build compressed with zstd. */
  acceptsZstd: boolean;
}

function isZstd({ mediaType }: Descriptor): boolean {
  return mediaType.endsWith('zstd');
}

export function planCompression(outputs: readonly Output[], stored: readonly Layer[]): Compression {
  const unforced = outputs.filter((output) => holdsImage(output) && !isOn(output['force-compression']));
  const asked = new Set(unforced.map(({ compression = 'gzip' }) => compression));
  // Forcing gzip would also convert the layers of a base image that came in zstd.
  const hasZstdBase = stored.some(({ descriptor, isOwnZstd }) => isZstd(descriptor) && !isOwnZstd);
  const acceptsZstd = [...asked].every((name) => name === 'zstd' || (name === 'gzip' && !hasZstdBase));
  // A build with no output is usually the trial run of one that pushes, which would have to convert its layers.
  const hasOutput = outputs.some(({ type }) => type !== 'cacheonly');
  return { acceptsZstd, ofNewLayers: acceptsZstd && hasOutput ? 'zstd' : 'gzip' };
}

/**
 * The digests of an export's layers that the build itself compressed with zstd. An image's layers are compressed before
 * the cache's, so zstd beneath gzip is a base image's.
 */
export function findOwnZstd(layers: readonly Descriptor[], chains: readonly string[][]): Set<string> {
  const zstd = new Set(layers.filter(isZstd).map(({ digest }) => digest));
  return zstd.difference(new Set(chains.filter(([top = '']) => !zstd.has(top)).flat()));
}

const markerFile = (): string => path.join(job.temp, 'pitcrew-builder-has-zstd');

/** Tells the job's later builds, which find these layers in the builder whatever cache they use. */
export function noteZstdInBuilder(): void {
  writeFileSync(markerFile(), '');
}

export function builderMayHoldZstd(): boolean {
  return existsSync(markerFile());
}
