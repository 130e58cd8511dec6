import { hostname, networkInterfaces } from 'node:os';
import { capture, ProcessError, UserError } from '@pitcrew/toolkit';

export interface Builder {
  name: string;
  /** Whether it is the one inside Docker Engine: the driver `docker`. */
  isEngine: boolean;
  exportsCache: boolean;
  /** Whether it seems to share this machine's network. A container on a bridge has a host name of its own. */
  isLocal: boolean;
  /** Its container, if it has exactly one. */
  container?: string;
  /** Whether it was created in place of the engine's builder, and has to give that one's result. */
  imitatesEngine?: boolean;
  /** The engine's builder, if this one replaced it only to export the cache. */
  fallback?: Builder;
}

/** Starting one may pull its image. */
export const BUILDER_TIMEOUT_MS = 300_000;

/** Reads what `docker buildx inspect` prints. */
export function describeBuilder(text: string, host: string): Builder {
  const values = (field: string): string[] =>
    [...text.matchAll(new RegExp(`^(?: \\S+\\.)?${field}: +(\\S+)`, 'gm'))].map(([, value = '']) => value);
  const hosts = values('worker.hostname');
  const [name = '', ...nodes] = values('Name');
  const [driver] = values('Driver');
  return {
    name,
    isEngine: driver === 'docker',
    // Only with the containerd image store does the engine's own builder have a snapshotter.
    exportsCache: driver !== 'docker' || values('worker.snapshotter').length > 0,
    isLocal: hosts.length > 0 && hosts.every((other) => other === host),
    ...(driver === 'docker-container' && nodes.length === 1 && { container: `buildx_buildkit_${nodes[0]}` }),
  };
}

/** This machine's address as the builder sees it: loopback, or the gateway of its container's bridge. */
export async function findHostAddress({ isLocal, container }: Builder): Promise<string | undefined> {
  if (isLocal) return '127.0.0.1';
  if (!container) return undefined;
  const format = '--format={{range .NetworkSettings.Networks}}{{.Gateway}} {{end}}';
  const gateways = (await capture('docker', ['container', 'inspect', format, container], { check: false })).split(' ');
  // In a container job, or with an engine that is rootless or elsewhere, the gateway is no address of this process.
  const own = Object.values(networkInterfaces()).flatMap((addresses = []) => addresses.map(({ address }) => address));
  return gateways.find((gateway) => own.includes(gateway));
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
