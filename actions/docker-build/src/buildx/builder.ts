import { hostname } from 'node:os';
import { capture, ProcessError, UserError } from '@pitcrew/toolkit';

export interface Builder {
  name: string;
  exportsCache: boolean;
  /** Whether it seems to share this machine's network. A container on a bridge has a host name of its own. */
  isLocal: boolean;
  /** The engine's own builder, if this one was created to take its place. */
  replaces?: Builder;
}

/** Starting one may pull its image. */
export const BUILDER_TIMEOUT_MS = 300_000;

/** Reads what `docker buildx inspect` prints. */
export function describeBuilder(text: string, host: string): Builder {
  const values = (field: string): string[] =>
    [...text.matchAll(new RegExp(`^(?: \\S+\\.)?${field}: +(\\S+)`, 'gm'))].map(([, value = '']) => value);
  const hosts = values('worker.hostname');
  return {
    name: values('Name')[0] ?? '',
    // Only with the containerd image store does the engine's own builder have a snapshotter.
    exportsCache: values('Driver')[0] !== 'docker' || values('worker.snapshotter').length > 0,
    isLocal: hosts.length > 0 && hosts.every((name) => name === host),
  };
}

export async function inspectBuilder(name: string | undefined): Promise<Builder> {
  const args = ['buildx', 'inspect', '--bootstrap', ...(name ? [`--builder=${name}`] : [])];
  let text: string;
  try {
    text = await capture('docker', args, { timeoutMs: BUILDER_TIMEOUT_MS });
  } catch (error) {
    const isMissing = error instanceof ProcessError && /unknown (flag|command)|not a docker/.test(error.result.stderr);
    throw isMissing ? new UserError('Docker has no buildx plugin. Install buildx 0.13 or newer.') : error;
  }
  const problem = /^Error: +(.+)/m.exec(text)?.[1];
  if (problem) throw new UserError(`The builder is not running: ${problem}`);
  return describeBuilder(text, hostname());
}
