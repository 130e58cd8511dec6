// What buildx reports about the image that it built.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { cancellation, capture, log, messageOf } from '@pitcrew/toolkit';
import { repositoryOf } from '../image-names.ts';
import { type Destinations, listOutputs } from './outputs.ts';

export interface Result {
  imageid: string | undefined;
  digest: string | undefined;
  metadata: string | undefined;
}

const DIGEST = 'containerimage.digest';
const PULL_TIMEOUT_MS = 30_000;

export function resultFlags(destinations: Destinations, folder: string): string[] {
  // buildx refuses to write an image ID for a build that exports files.
  const exportsFiles = listOutputs(destinations).some(({ type = 'local' }) => type === 'local' || type === 'tar');
  return [
    ...(exportsFiles ? [] : [`--iidfile=${path.join(folder, 'image-id')}`]),
    `--metadata-file=${path.join(folder, 'metadata.json')}`,
  ];
}

function readIfThere(file: string): string | undefined {
  return (existsSync(file) && readFileSync(file, 'utf8').trim()) || undefined;
}

export function readResult(
  folder: string,
  { pushedDigest, imitatesEngine }: { pushedDigest: string | undefined; imitatesEngine: boolean },
): Result {
  const text = readIfThere(path.join(folder, 'metadata.json'));
  const metadata = JSON.parse(text ?? '{}') as Record<string, string | undefined>;
  // The classic image store knows an image that was not pushed by the digest of its configuration alone.
  const digest = pushedDigest ?? metadata[imitatesEngine ? 'containerimage.config.digest' : DIGEST];
  return {
    imageid: readIfThere(path.join(folder, 'image-id')),
    digest,
    metadata: text && JSON.stringify({ ...metadata, [DIGEST]: digest }, undefined, 2),
  };
}

/**
 * Docker lists the digests of what it has pushed itself, in `RepoDigests`. Pulling a loaded image by its digest adds
 * the same record, and downloads no layer.
 */
export async function recordPushedDigests(pushed: ReadonlyMap<string, string>): Promise<void> {
  for (const name of new Set([...pushed].map(([tag, digest]) => `${repositoryOf(tag)}@${digest}`))) {
    try {
      await capture('docker', ['pull', '--quiet', name], { timeoutMs: PULL_TIMEOUT_MS });
    } catch (error) {
      cancellation.throwIfAborted();
      log.info(`The image is pushed, but Docker does not list its digest ${name}: ${messageOf(error)}`);
    }
  }
}
