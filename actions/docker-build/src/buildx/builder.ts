import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { cancellation, capture, defineState, log, messageOf, ProcessError, UserError } from '@pitcrew/toolkit';
import type { Settings } from '../interface.ts';
import type { Source } from '../source.ts';

export interface Builder {
  name: string;
  exportsCache: boolean;
  /** Whether it seems to share this machine's network. A container on a bridge has a host name of its own. */
  isLocal: boolean;
  isCreated: boolean;
}

const START_TIMEOUT_MS = 300_000;
const created = defineState<string>('builder');

/** Reads what `docker buildx inspect` prints. */
export function describeBuilder(text: string, host: string): Omit<Builder, 'isCreated'> {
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
    text = await capture('docker', args, { timeoutMs: START_TIMEOUT_MS });
  } catch (error) {
    const isMissing = error instanceof ProcessError && /unknown (flag|command)|not a docker/.test(error.result.stderr);
    throw isMissing ? new UserError('Docker has no buildx plugin. Install buildx 0.13 or newer.') : error;
  }
  const problem = /^Error: +(.+)/m.exec(text)?.[1];
  if (problem) throw new UserError(`The builder is not running: ${problem}`);
  return { ...describeBuilder(text, hostname()), isCreated: false };
}

/** An image that the build names and that was built here and never pushed, which only the engine's builder can see. */
async function localBaseImage(settings: Settings, { dockerfile }: Source): Promise<string | undefined> {
  const lines = (dockerfile && readFileSync(dockerfile, 'utf8').match(/^\s*(FROM|ARG)\s.*|from=\S+/gim)) || [];
  const text = [...lines, ...settings['build-args'], ...settings['build-contexts']].join(' ');
  const words = new Set(text.replaceAll('docker-image://', '').split(/[\s=,"']+/));
  const images = await capture('docker', ['images', '--digests', '--format={{.Repository}}:{{.Tag}} {{.Digest}}']);
  const unpushed = images.match(/^\S+(?= <none>$)/gm) ?? [];
  return unpushed.find((name) => words.has(name) || words.has(name.replace(/:latest$/, '')));
}

/** A builder that can export a cache, in place of `current`. If none can be had, it says why and gives `current`. */
export async function replaceBuilder(current: Builder, settings: Settings, source: Source): Promise<Builder> {
  try {
    if (settings.builder) throw new UserError('the input "builder" asks for it');
    const local = await localBaseImage(settings, source);
    if (local) throw new UserError(`no other builder can see the local image ${local}`);

    const name = `pitcrew-${randomUUID()}`;
    const image = settings['builder-image'];
    log.info(`The builder "${current.name}" cannot export a cache, so this step creates one that can.`);
    created.save(name);
    await capture('docker', [
      ...['buildx', 'create', `--name=${name}`, '--driver=docker-container', '--driver-opt=network=host'],
      ...(image ? [`--driver-opt=image=${image}`] : []),
      // The build still has to ask for these with `allow`.
      '--buildkitd-flags=--allow-insecure-entitlement=security.insecure --allow-insecure-entitlement=network.host',
    ]);
    return { ...(await inspectBuilder(name)), isCreated: true };
  } catch (error) {
    cancellation.throwIfAborted();
    const reason = messageOf(error).split('\n').at(-1);
    log.warning(`The builder "${current.name}" cannot export a cache, and no other takes its place: ${reason}`);
    return current;
  }
}

export async function removeCreatedBuilder(): Promise<void> {
  const name = created.load();
  if (!name) return;
  await capture('docker', ['buildx', 'rm', name], { timeoutMs: START_TIMEOUT_MS });
  log.info(`Removed the builder "${name}".`);
}
