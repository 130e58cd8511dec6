// The engine's builder takes a base image from Docker if it is there. A builder in a container asks the registry.
import { anyOf, capture, sequenceOf, UserError } from '@pitcrew/toolkit';
import { normalName } from '../image-names.ts';
import { sourceArguments } from './arguments.ts';
import type { Builder } from './builder.ts';
import type { BuildInputs } from './inputs.ts';
import type { Progress } from './progress.ts';
import { runBuild } from './run-build.ts';

const RESOLVING = sequenceOf([anyOf(['load metadata', 'resolve image config']), / for (?:docker-image:\/\/)?(\S+)$/]);
const REGISTRY_TIMEOUT_MS = 30_000;

export interface LocalBase {
  name: string;
  /** True if it was never pushed or pulled under this name. Otherwise the registry's tag has moved on. */
  isOnlyLocal: boolean;
}

/** Docker's tagged images, each with the digests under which it was pushed or pulled. */
async function listImages(): Promise<Map<string, string[]>> {
  const listing = await capture('docker', ['images', '--digests', '--format={{.Repository}}:{{.Tag}} {{.Digest}}']);
  const images = new Map<string, string[]>();
  for (const [, name = '', digest = ''] of listing.matchAll(/^([^\s<]+) (\S*)$/gm)) {
    images.set(name, [...(images.get(name) ?? []), ...(digest.startsWith('sha256:') ? [digest] : [])]);
  }
  return images;
}

/** The images that a run of buildx looked up. */
export function listResolvedImages({ vertices }: Progress): string[] {
  return [...new Set(vertices.flatMap(({ name }) => RESOLVING.exec(name)?.[1] ?? []))];
}

/** Has BuildKit evaluate the Dockerfile without building it, and gives the images that it looked up for that. */
async function resolveImages(engine: Builder, { settings, source, secrets }: BuildInputs): Promise<string[]> {
  const names: string[] = [];
  // The engine takes one platform at a time.
  for (const platforms of settings.platforms.length > 0 ? settings.platforms.map((name) => [name]) : [[]]) {
    const args = [`--builder=${engine.name}`, ...sourceArguments({ ...settings, platforms }), ...secrets.args];
    const outline = (flag: string, env = {}): ReturnType<typeof runBuild> =>
      runBuild([...args, `${flag}=outline`, '--', source.context], { env: { ...secrets.env, ...env }, quiet: true });
    let run = await outline('--call');
    // Its name before buildx 0.15.
    if (run.error.includes('unknown flag')) run = await outline('--print', { BUILDX_EXPERIMENTAL: '1' });
    if (run.outcome !== 'built') throw new UserError(`its base images could not be listed: ${run.error}`);
    names.push(...listResolvedImages(run.progress));
  }
  return [...new Set(names.map(normalName))];
}

async function digestInRegistry(name: string): Promise<string | undefined> {
  const args = ['buildx', 'imagetools', 'inspect', name];
  return /^Digest: +(\S+)/m.exec(await capture('docker', args, { check: false, timeoutMs: REGISTRY_TIMEOUT_MS }))?.[1];
}

/** The images that the build uses, and that Docker has with other content than their registry. */
export async function findLocalBases(engine: Builder, inputs: BuildInputs): Promise<LocalBase[]> {
  if (inputs.settings.pull) return [];
  const images = await listImages();
  images.delete(normalName(inputs.settings['builder-image'] ?? 'moby/buildkit:buildx-stable-1'));
  if (images.size === 0) return [];

  const bases: LocalBase[] = [];
  for (const name of await resolveImages(engine, inputs)) {
    const digests = images.get(name);
    if (!digests) continue;
    const isOnlyLocal = digests.length === 0;
    if (isOnlyLocal || !digests.includes((await digestInRegistry(name)) ?? '')) bases.push({ name, isOnlyLocal });
  }
  return bases;
}
