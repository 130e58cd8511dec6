// The builder that takes the place of one that cannot export a cache.
import { randomUUID } from 'node:crypto';
import { cancellation, capture, defineState, exportVariable, log, messageOf, UserError } from '@pitcrew/toolkit';
import { possibleImages } from '../dockerfile.ts';
import type { Settings } from '../interface.ts';
import { shortHash } from '../scope.ts';
import type { Source } from '../source.ts';
import { type Builder, BUILDER_TIMEOUT_MS, inspectBuilder } from './builder.ts';

// The job's later builds find the builder by it, and without it the runner starts no post step.
const VARIABLE = 'PITCREW_DOCKER_BUILDER';
const created = defineState<string>('builder');

/** An image that the build names and that was built here and never pushed, which only the engine's builder can see. */
async function localBaseImage(settings: Settings, { dockerfile }: Source): Promise<string | undefined> {
  const words = possibleImages(dockerfile?.text ?? '', [...settings['build-args'], ...settings['build-contexts']]);
  const images = await capture('docker', ['images', '--digests', '--format={{.Repository}}:{{.Tag}} {{.Digest}}']);
  const unpushed = images.match(/^\S+(?= <none>$)/gm) ?? [];
  return unpushed.find((name) => words.has(name) || words.has(name.replace(/:latest$/, '')));
}

async function createBuilder(image: string | undefined): Promise<string> {
  const kind = `pitcrew-${shortHash([image, process.env.DOCKER_HOST])}-`;
  const earlier = process.env[VARIABLE];
  if (earlier?.startsWith(kind)) return earlier;

  const name = kind + randomUUID();
  await capture('docker', [
    ...['buildx', 'create', `--name=${name}`, '--driver=docker-container', '--driver-opt=network=host'],
    ...(image ? [`--driver-opt=image=${image}`] : []),
    // The build still has to ask for these with `allow`.
    '--buildkitd-flags=--allow-insecure-entitlement=security.insecure --allow-insecure-entitlement=network.host',
  ]);
  created.save(name);
  exportVariable(VARIABLE, name);
  return name;
}

/** A builder that can export a cache, in place of `current`. If none can be had, it says why and gives `current`. */
export async function replaceBuilder(current: Builder, settings: Settings, source: Source): Promise<Builder> {
  try {
    if (settings.builder) throw new UserError('the input "builder" asks for it');
    const local = await localBaseImage(settings, source);
    if (local) throw new UserError(`no other builder can see the local image ${local}`);
    log.info(`The builder "${current.name}" cannot export a cache, so one in a container takes its place.`);
    return { ...(await inspectBuilder(await createBuilder(settings['builder-image']))), replaces: current };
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
  await capture('docker', ['buildx', 'rm', name], { timeoutMs: BUILDER_TIMEOUT_MS });
  log.info(`Removed the builder "${name}".`);
}
