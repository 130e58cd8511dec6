import { job } from '@pitcrew/toolkit';
import type { Settings } from '../interface.ts';
import { expandDefaultContext } from '../source.ts';
import { attestations } from './attestations.ts';
import type { Builder } from './builder.ts';
import { readOptions } from './options.ts';

export function isBuild({ call }: Settings): boolean {
  return call === undefined || call === 'build';
}

function outputsOf(settings: Settings, builder: Builder): string[] {
  if (settings.push || settings.load || settings.outputs.length > 0 || !isBuild(settings)) return settings.outputs;
  // The engine's own builder would unpack an image that nothing names, and download every layer for that.
  if (settings.tags.length === 0) return ['type=cacheonly'];
  // It also keeps a tagged image without being asked, so the builder that takes its place has to as well.
  return builder.replaces && settings.platforms.length <= 1 ? ['type=docker'] : [];
}

function attestationsOf(settings: Settings, builder: Builder, outputs: string[]): string[] {
  const { GITHUB_REPOSITORY, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, BUILDX_NO_DEFAULT_ATTESTATIONS = '' } = process.env;
  const cannotHoldThem =
    settings.load || outputs.some((text) => /^(docker|cacheonly)$/.test(readOptions(text).type ?? ''));
  return attestations(settings, {
    runUrl: `${job.serverUrl}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/attempts/${GITHUB_RUN_ATTEMPT}`,
    isPrivate: job.event<{ repository: { private?: boolean } }>().repository?.private === true,
    // The classic image store can keep neither a cache nor an attestation.
    byDefault: builder.exportsCache && !cannotHoldThem && !/^(1|t|true)$/i.test(BUILDX_NO_DEFAULT_ATTESTATIONS),
  });
}

/** The flags that the inputs ask for, apart from secrets. */
export function buildArguments(settings: Settings, builder: Builder): string[] {
  const outputs = outputsOf(settings, builder);
  const flags: Record<string, string[] | string | boolean | undefined> = {
    'add-host': settings['add-hosts'],
    allow: settings.allow,
    annotation: settings.annotations,
    attest: attestationsOf(settings, builder, outputs),
    'build-arg': settings['build-args'],
    'build-context': settings['build-contexts'].map(expandDefaultContext),
    'cache-from': settings['cache-from'],
    'cache-to': settings['cache-to'],
    call: settings.call,
    'cgroup-parent': settings['cgroup-parent'],
    file: settings.file,
    label: settings.labels,
    load: settings.load,
    network: settings.network,
    'no-cache': settings['no-cache'],
    'no-cache-filter': settings['no-cache-filters'],
    output: outputs,
    platform: settings.platforms.join(','),
    pull: settings.pull,
    push: settings.push,
    'shm-size': settings['shm-size'],
    ssh: settings.ssh,
    tag: settings.tags,
    target: settings.target,
    ulimit: settings.ulimit,
  };
  return Object.entries(flags).flatMap(([flag, given]) =>
    [given].flat().flatMap((value) => (value ? `--${flag}${value === true ? '' : `=${value}`}` : [])),
  );
}
