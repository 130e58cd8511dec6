import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { job, UserError } from '@pitcrew/toolkit';
import {
  type Artifact,
  ArtifactExistsError,
  ArtifactQuotaError,
  downloadArtifact,
  listArtifacts,
  uploadFileArtifact,
} from '@pitcrew/toolkit/artifacts';
import { type Backend, NoRoomError, type StoredFile, toSafeName } from './backend.ts';

function download(artifact: Artifact, file: string): Promise<void> {
  return job.withTempDirectory('artifact', async (folder) => {
    await downloadArtifact(artifact, folder);
    // The storage's reply decides what the file is called.
    const [name] = readdirSync(folder);
    if (!name) throw new UserError(`The artifact ${artifact.name} is empty.`);
    renameSync(path.join(folder, name), file);
  });
}

/** Ids alone do not give the order. */
function oldestFirst(a: Artifact, b: Artifact): number {
  return (a.createdAt?.getTime() ?? 0) - (b.createdAt?.getTime() ?? 0) || a.id - b.id;
}

/** Keeps each file as an artifact of the run. */
export class ArtifactBackend implements Backend {
  readonly #prefix: string;
  readonly #retentionDays: number | undefined;
  readonly #ownIds = new Set<number>();
  #listing: Promise<Map<string, Artifact[]>> | undefined;

  constructor(suite: string, retentionDays?: number) {
    this.#prefix = `pitcrew.${toSafeName(suite)}.`;
    this.#retentionDays = retentionDays;
  }

  /** Should the service let two jobs take one name, the older comes first. */
  async find(names: string[]): Promise<StoredFile[]> {
    this.#listing ??= listArtifacts().then((all) => Map.groupBy(all.sort(oldestFirst), ({ name }) => name));
    const byName = await this.#listing;
    return names.flatMap((name) =>
      (byName.get(this.#prefix + name) ?? []).map((artifact) => ({
        name,
        isOwn: this.#ownIds.has(artifact.id),
        download: (file: string) => download(artifact, file),
      })),
    );
  }

  refresh(): void {
    this.#listing = undefined;
  }

  upload(name: string, content: Buffer): Promise<Error | undefined> {
    this.refresh();
    return job.withTempDirectory('artifact', async (folder) => {
      const file = path.join(folder, this.#prefix + name);
      writeFileSync(file, content);
      try {
        this.#ownIds.add(await uploadFileArtifact(file, { retentionDays: this.#retentionDays }));
        return undefined;
      } catch (error) {
        if (error instanceof ArtifactExistsError) return error;
        throw error instanceof ArtifactQuotaError ? new NoRoomError(error.message) : error;
      }
    });
  }
}
