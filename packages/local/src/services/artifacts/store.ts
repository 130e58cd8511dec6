import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import type { Blobs } from '../blobs.ts';
import { Refusal } from '../http/routes.ts';
import type { Grant } from '../jobs.ts';

const FORMAT = 1;
const MAX_PER_JOB = 500;
const HIGHEST_ID = 1_000_000_000;

export const ZIP = 'application/zip';

export interface Artifact {
  id: number;
  repository: string;
  runId: string;
  attempt: number;
  /** The id of the job that uploaded it. */
  job: string;
  jobBackendId: string;
  name: string;
  mimeType: string;
  size: number;
  digest?: string;
  createdAt: number;
  /** As requested by the upload. It is only reported: nothing is ever removed. */
  expiresAt?: string;
  blob: string;
}

type Upload = Omit<Artifact, 'id' | 'size' | 'digest' | 'createdAt'>;

/**
 * The artifacts of all runs. A name is unique within one attempt. A re-run sees the artifacts of earlier attempts and
 * may use their names again, which leaves two with one name.
 */
export class ArtifactStore {
  /** Gives newer artifacts lower ids. On GitHub the higher id is not always the newer artifact. */
  descendingIds = false;

  readonly #directory: string;
  readonly #blobs: Blobs;
  readonly #artifacts: Set<Artifact>;
  readonly #uploads = new Set<Upload>();
  #count: number;

  constructor(directory: string, blobs: Blobs) {
    this.#directory = directory;
    this.#blobs = blobs;
    mkdirSync(directory, { recursive: true });
    const stored = readdirSync(directory)
      .filter((file) => file.endsWith('.json'))
      .map((file) => (JSON.parse(readFileSync(path.join(directory, file), 'utf8')) as { artifact: Artifact }).artifact);
    this.#artifacts = new Set(stored.sort((a, b) => a.createdAt - b.createdAt));
    this.#count = Math.max(0, ...stored.map(({ id }) => Math.min(id, HIGHEST_ID - id)));
  }

  /** Oldest first; only those with the given values, if there are any. */
  list(where: Partial<Artifact> = {}): Artifact[] {
    const wanted = Object.entries(where).filter(([, value]) => value !== undefined);
    return [...this.#artifacts].filter((found) => wanted.every(([key, value]) => found[key as 'id'] === value));
  }

  /** The file that holds what was uploaded: a zip, unless the client skipped that. */
  file(artifact: Artifact): string {
    return this.#blobs.file(artifact.blob);
  }

  /** An artifact's files by path. */
  read(artifact: Artifact): Record<string, Buffer> {
    const content = readFileSync(this.file(artifact));
    if (artifact.mimeType !== ZIP) return { [artifact.name]: content };
    const files = Object.entries(unzipSync(content)).filter(([name]) => !name.endsWith('/'));
    return Object.fromEntries(files.map(([name, bytes]) => [name, Buffer.from(bytes)]));
  }

  delete(artifact: Artifact): void {
    this.#artifacts.delete(artifact);
    rmSync(this.#record(artifact), { force: true });
    this.#blobs.remove(artifact.blob);
  }

  /** Returns the blob to write to. */
  begin({ github, jobBackendId }: Grant, name: string, mimeType: string, expiresAt?: string): string {
    if (!name || /["\\/:<>|*?\r\n]/.test(name)) throw new Refusal(400, 'the artifact name is not valid');
    const attempt = { repository: github.repository, runId: github.run_id, attempt: Number(github.run_attempt) };
    const others = [...this.#artifacts, ...this.#uploads].filter(
      (other) =>
        other.repository === attempt.repository && other.runId === attempt.runId && other.attempt === attempt.attempt,
    );
    if (others.some((other) => other.name === name)) {
      throw new Refusal(409, 'an artifact with this name already exists on the workflow run');
    }
    if (others.filter((other) => other.jobBackendId === jobBackendId).length >= MAX_PER_JOB) {
      throw new Refusal(400, `a job can create at most ${MAX_PER_JOB} artifacts`);
    }
    const blob = this.#blobs.create();
    this.#uploads.add({ ...attempt, job: github.job, jobBackendId, name, mimeType, expiresAt, blob });
    return blob;
  }

  finish(job: Grant, name: string, size: number, digest: string | undefined): Artifact {
    const upload = [...this.#uploads].find((other) => other.jobBackendId === job.jobBackendId && other.name === name);
    if (!upload) throw new Refusal(404, 'artifact not found');
    const uploaded = this.#blobs.size(upload.blob);
    if (uploaded !== size) throw new Refusal(400, `${uploaded ?? 0} bytes were uploaded, not ${size}`);
    this.#blobs.seal(upload.blob);
    this.#uploads.delete(upload);

    const id = this.descendingIds ? HIGHEST_ID - ++this.#count : ++this.#count;
    const artifact = { ...upload, id, size, digest, createdAt: Date.now() };
    this.#artifacts.add(artifact);
    writeFileSync(`${this.#record(artifact)}.new`, JSON.stringify({ format: FORMAT, artifact }));
    renameSync(`${this.#record(artifact)}.new`, this.#record(artifact));
    return artifact;
  }

  /** Drops the uploads that a job began and never finished. */
  release(job: Grant): void {
    for (const upload of this.#uploads) {
      if (upload.jobBackendId !== job.jobBackendId) continue;
      this.#uploads.delete(upload);
      this.#blobs.remove(upload.blob);
    }
  }

  #record({ id }: Artifact): string {
    return path.join(this.#directory, `${id}.json`);
  }
}
