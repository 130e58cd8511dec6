import { createHash } from 'node:crypto';
import { createReadStream, mkdirSync, statfsSync, statSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { job, messageOf, retry, TransientError, UserError } from '../index.ts';
import { callService } from './client.ts';
import { ArtifactExistsError, CallTimeoutError } from './errors.ts';

export interface Artifact {
  /** Ids are not in the order of age. */
  id: number;
  name: string;
  size: number;
  createdAt?: Date;
  /** `sha256:` and the hash of what is stored. */
  digest?: string;
}

export interface UploadOptions {
  /** The repository's own limit applies if this is left out or longer. */
  retentionDays?: number;
}

/** False on GitHub Enterprise Server, and outside a job. */
export function hasArtifactService(): boolean {
  const { ACTIONS_RESULTS_URL: url, ACTIONS_RUNTIME_TOKEN: token } = process.env;
  return Boolean(url && token) && /^github\.com$|\.ghe\.com$|\.localhost$/.test(new URL(job.serverUrl).hostname);
}

/** The artifacts of this workflow run, from all its attempts. */
export async function listArtifacts(): Promise<Artifact[]> {
  return (await retry(() => callService("list the run's artifacts", 0, (client) => client.listArtifacts()))).artifacts;
}

/** Uploads the files as a zip archive, with their paths below `root`. Returns the artifact's id. */
export function uploadArtifact(
  name: string,
  files: string[],
  root: string,
  options: UploadOptions = {},
): Promise<number> {
  return retry(() => upload(name, files, root, options));
}

/** Uploads one file as it is, under its own name. Returns the artifact's id. */
export async function uploadFileArtifact(file: string, options: UploadOptions = {}): Promise<number> {
  const name = path.basename(file);
  const failures: unknown[] = [];
  try {
    const attempt = (): Promise<number> => upload(name, [file], path.dirname(file), { ...options, skipArchive: true });
    return await retry(attempt, { onRetry: (error) => failures.push(error) });
  } catch (error) {
    if (!(error instanceof ArtifactExistsError) || failures.length === 0) throw error;
    // The name may be taken by an earlier attempt, of which only the last answer was lost.
    const digest = await digestOf(file);
    const own = (await listArtifacts()).find((artifact) => artifact.name === name && artifact.digest === digest);
    if (own) return own.id;
    throw new ArtifactExistsError(`${messageOf(failures[0])} (and then the name was taken)`, { cause: error });
  }
}

/** Downloads into `folder`, unpacking a zip archive, and checks the digest. */
export async function downloadArtifact({ id, name, size, digest }: Artifact, folder: string): Promise<void> {
  const action = `download the artifact ${name}`;
  mkdirSync(folder, { recursive: true });
  // The library would try five times, and then not name the cause.
  const { bavail, bsize } = statfsSync(folder);
  if (bavail * bsize < size) throw new UserError(`Cannot ${action}: no space left in ${folder}.`);
  const options = { path: folder, expectedHash: digest };
  const attempt = (): Promise<{ digestMismatch?: boolean }> =>
    callService(action, size, (client) => client.downloadArtifact(id, options));
  // A download that timed out goes on, and would overwrite the files of a second one.
  const isTransient = (error: unknown): boolean =>
    error instanceof TransientError && !(error instanceof CallTimeoutError);
  const { digestMismatch } = await retry(attempt, { isTransient });
  if (digestMismatch) throw new UserError(`The artifact ${name} is damaged. Re-run the job that uploaded it.`);
}

async function upload(
  name: string,
  files: string[],
  root: string,
  options: UploadOptions & { skipArchive?: boolean },
): Promise<number> {
  const bytes = files.reduce((sum, file) => sum + statSync(file).size, 0);
  // The library warns of a retention that is longer than the repository's.
  const limit = Number(process.env.GITHUB_RETENTION_DAYS) || Infinity;
  const retentionDays = options.retentionDays && Math.min(options.retentionDays, limit);
  const { id } = await callService(`upload the artifact ${name}`, bytes, (client) =>
    client.uploadArtifact(name, files, root, { ...options, retentionDays }),
  );
  if (id === undefined) throw new UserError(`The artifact service did not keep ${name}.`);
  return id;
}

async function digestOf(file: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(file), hash);
  return `sha256:${hash.digest('hex')}`;
}
