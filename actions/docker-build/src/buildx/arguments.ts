import { job } from '@pitcrew/toolkit';
import type { Settings } from '../interface.ts';
import { expandDefaultContext } from '../source.ts';
import { attestations } from './attestations.ts';
import type { Builder } from './builder.ts';
import type { BuildInputs } from './inputs.ts';
import { isOn, trimOptions } from './options.ts';
import { listOutputs } from './outputs.ts';

/** For a run after one whose steps have finished: their results are in the builder, and must not be made anew. */
export const KEEP_FINISHED = { 'no-cache': false, 'no-cache-filters': [] } satisfies Partial<Settings>;

export function isBuild({ call }: Settings): boolean {
  return call === undefined || call === 'build';
}

function attestationsOf(settings: Settings, builder: Builder): string[] {
  if (builder.imitatesEngine) return ['type=provenance,disabled=true'];
  const { GITHUB_REPOSITORY, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, BUILDX_NO_DEFAULT_ATTESTATIONS } = process.env;
  const cannotHoldThem = listOutputs(settings).some(({ type }) => type === 'docker' || type === 'cacheonly');
  return attestations(settings, {
    runUrl: `${job.serverUrl}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/attempts/${GITHUB_RUN_ATTEMPT}`,
    // For the engine's builder, docker/build-push-action leaves it at buildx's default, which is the minimal form.
    isPrivate: job.isPrivateRepository || builder.isEngine,
    // The classic image store can keep neither a cache nor an attestation.
    byDefault: builder.exportsCache && !cannotHoldThem && !isOn(BUILDX_NO_DEFAULT_ATTESTATIONS || 'false'),
  });
}

function toFlags(flags: Record<string, string[] | string | boolean | undefined>): string[] {
  return Object.entries(flags).flatMap(([flag, given]) =>
    [given].flat().flatMap((value) => (value ? `--${flag}${value === true ? '' : `=${value}`}` : [])),
  );
}

/** The flags that decide which stages are built, and from which images. */
export function sourceArguments(settings: Settings): string[] {
  return toFlags({
    'build-arg': settings['build-args'],
    'build-context': settings['build-contexts'].map(expandDefaultContext),
    file: settings.file,
    platform: settings.platforms.join(','),
    ssh: settings.ssh,
    target: settings.target,
  });
}

/** The flags that the inputs ask for, apart from secrets. */
function buildArguments(settings: Settings, builder: Builder): string[] {
  const flags = toFlags({
    'add-host': settings['add-hosts'],
    allow: settings.allow,
    // The classic image store drops them. Here they would turn the Docker manifest into an OCI one.
    annotation: builder.imitatesEngine ? [] : settings.annotations,
    attest: attestationsOf(settings, builder),
    'cache-from': settings['cache-from'].map(trimOptions),
    'cache-to': settings['cache-to'].map(trimOptions),
    call: settings.call,
    'cgroup-parent': settings['cgroup-parent'],
    label: settings.labels,
    load: settings.load,
    network: settings.network,
    'no-cache': settings['no-cache'],
    'no-cache-filter': settings['no-cache-filters'],
    output: settings.outputs,
    pull: settings.pull,
    push: settings.push,
    'shm-size': settings['shm-size'],
    tag: settings.tags,
    ulimit: settings.ulimit,
  });
  return [...sourceArguments(settings), ...flags];
}

/** All the arguments of `docker buildx build`. */
export function commandFor(
  { settings, source, secrets }: BuildInputs,
  builder: Builder,
  cacheFlags: readonly string[],
  more: readonly string[] = [],
): string[] {
  return [
    `--builder=${builder.name}`,
    // With several cache exports, buildx gives each local folder the manifest of the last. The user's must be right.
    ...cacheFlags,
    ...buildArguments(settings, builder),
    ...secrets.args,
    ...more,
    ...['--', source.context],
  ];
}
