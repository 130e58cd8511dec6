// Where a build's result goes.
import type { Settings } from '../interface.ts';
import type { Builder } from './builder.ts';
import { isOn, readOptions, writeOptions } from './options.ts';

export type Destinations = Pick<Settings, 'tags' | 'push' | 'load' | 'outputs'>;
export type Output = Record<string, string>;

export function holdsImage({ type = '' }: Record<string, string | undefined>): boolean {
  return ['image', 'registry', 'oci', 'docker'].includes(type);
}

/** The outputs that buildx makes of the inputs, each with its own names. */
export function listOutputs({ tags, push, load, outputs }: Destinations): Output[] {
  const all = outputs.map((text): Output => {
    const output = text.includes('=') ? readOptions(text) : { type: text === '-' ? 'tar' : 'local', dest: text };
    const isPushed = output.type === 'registry' || (push && output.type === 'image');
    return { ...(output as Output), ...(isPushed && { type: 'image', push: 'true' }) };
  });
  if (push && !all.some(({ type }) => type === 'image')) all.push({ type: 'image', push: 'true' });
  if (load && !all.some(({ type, dest }) => type === 'docker' && !dest)) all.push({ type: 'docker' });
  return all.map((output) => (tags.length > 0 && holdsImage(output) ? { ...output, name: tags.join(',') } : output));
}

export function asDestinations(outputs: readonly Output[]): Destinations {
  return { tags: [], push: false, load: false, outputs: outputs.map(writeOptions) };
}

/**
 * What the engine's builder does with the classic image store, as outputs of a builder in a container. It keeps every
 * image in Docker, pushes one Docker manifest, and ignores the other options of an image.
 */
function asClassicEngine(outputs: readonly Output[]): Output[] {
  const images = outputs.filter(holdsImage);
  if (images.length === 0) return [...outputs];
  const named = (chosen: Output[]): Output => {
    const names = new Set(chosen.flatMap(({ name }) => name?.split(',') ?? []));
    return names.size > 0 ? { name: [...names].join(',') } : {};
  };
  const pushed = images.filter(({ push }) => isOn(push));
  return [
    ...outputs.filter((output) => !holdsImage(output)),
    ...(pushed.length > 0 ? [{ type: 'image', push: 'true', 'oci-mediatypes': 'false', ...named(pushed) }] : []),
    { type: 'docker', ...named(images) },
  ];
}

/** The destinations to give this builder, for the result that the job's own builder would have given. */
export function destinationsFor(settings: Settings, builder: Builder): Destinations {
  const { tags, push, load } = settings;
  // The engine's builder keeps the image when no output is named.
  const keepsImage =
    (builder.isEngine || builder.imitatesEngine) && !isOn(process.env.BUILDX_NO_DEFAULT_LOAD || 'false');
  const isUnnamed = !push && !load && settings.outputs.length === 0 && (settings.call ?? 'build') === 'build';
  const given = { tags, push, load, outputs: keepsImage && isUnnamed ? ['type=image'] : settings.outputs };
  return builder.imitatesEngine ? asDestinations(asClassicEngine(listOutputs(given))) : given;
}

/** Has every layer of an image converted to gzip, except in an output that chooses its own compression. */
export function withGzipForced(destinations: Destinations): Destinations {
  const outputs = [...destinations.outputs];
  const given = listOutputs({ ...destinations, push: false, load: false });
  // `push` and `load` apply to an output of their type if there is one, and only an output can carry an option.
  if (destinations.push && !given.some(({ type }) => type === 'image')) outputs.push('type=registry');
  if (destinations.load && !given.some(({ type, dest }) => type === 'docker' && !dest)) outputs.push('type=docker');
  const forced = outputs.map((text) => {
    const options = readOptions(text);
    const isGzip = holdsImage(options) && (options.compression ?? 'gzip') === 'gzip';
    return isGzip ? `${text},force-compression=true` : text;
  });
  return { ...destinations, outputs: forced };
}
