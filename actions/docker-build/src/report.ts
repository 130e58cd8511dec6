import { formatBytes, inline, log, plural, Summary } from '@pitcrew/toolkit';
import type { Build } from './build.ts';
import type { Steps } from './buildx/progress.ts';
import type { Caches } from './caches.ts';
import { outputs, type Settings } from './interface.ts';
import type { Source } from './source.ts';

// For the variables that turn off parts of docker/build-push-action's report, which apply here too.
function isOff(variable: string): boolean {
  return /^(0|f|false)$/i.test(process.env[variable] ?? '');
}

export function annotateChecks({ last }: Build, { dockerfile }: Source): void {
  if (isOff('DOCKER_BUILD_CHECKS_ANNOTATIONS')) return;
  for (const { short, url, range } of last.warnings) {
    const message = [Buffer.from(short, 'base64').toString(), url].filter(Boolean).join('\n');
    log.warning(message, { file: dockerfile, startLine: range?.[0]?.start?.line });
  }
}

function cacheResult({ cached, total }: Steps): string {
  if (cached === 0) return 'miss';
  return cached === total ? 'hit' : 'partial';
}

/** `trouble` is what went wrong with reading the cache, if anything did. */
export function report(settings: Settings, build: Build, { kind, store }: Caches, trouble: string | undefined): void {
  const { steps, imageid, digest, metadata } = build;
  const isEmpty = steps.total === 0 && build.last.outcome === 'built';
  const result = trouble ?? (isEmpty ? 'hit' : cacheResult(steps));
  outputs.set({
    imageid,
    digest,
    metadata,
    'cache-result': result,
    'cached-steps': steps.cached,
    'total-steps': steps.total,
  });

  const cached = `${steps.cached} of ${plural(steps.total, 'step')}`;
  const firstMiss = steps.ran[0]?.name.replace(/\s+/g, ' ').slice(0, 200);
  // BuildKit's own back ends do not say what they move.
  const counted = kind === 'layers' ? '' : ' (cache mounts only)';
  const [down, up] = [formatBytes(store.moved.down), formatBytes(store.moved.up)];
  if (isEmpty) log.info('The build has no step that makes a layer, so there is nothing to cache.');
  else log.info(`Cached: ${cached}. Downloaded ${down} and uploaded ${up}${counted}.`);
  if (firstMiss) log.info(`First step that missed: ${firstMiss}`);
  if (isOff('DOCKER_BUILD_SUMMARY')) return;

  const title = [settings.tags[0] ?? settings.file ?? settings.context ?? 'Dockerfile', settings.target ?? []].flat();
  const summary = new Summary()
    .heading(['Docker build: ', inline.code(title.join(' ')), build.last.outcome === 'built' ? '' : ' failed'])
    .table(
      ['Cache', 'Cached', 'First step that missed', `Down${counted}`, `Up${counted}`],
      [
        [
          isEmpty ? 'nothing to cache' : `${kind}: ${result}`,
          cached,
          firstMiss ? inline.code(firstMiss) : 'none',
          down,
          up,
        ],
      ],
    );
  if (digest) summary.paragraph('Digest: ', inline.code(digest));
  summary.write();
}
