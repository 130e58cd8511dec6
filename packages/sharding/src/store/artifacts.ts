import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { job, UserError } from '@pitcrew/toolkit';
import {
  type Artifact as Stored,
  ArtifactExistsError,
  ArtifactQuotaError,
  downloadArtifact,
  hasArtifactService,
  listArtifacts,
  uploadFileArtifact,
} from '@pitcrew/toolkit/artifacts';

export interface Artifact {
  /** Without the suite's prefix. */
  name: string;
  /** Orders artifacts by age. Ids alone do not. */
  order: [milliseconds: number, id: number];
  /** Whether this step uploaded it. */
  isOwn: boolean;
  /** Saves it as `file`. */
  download(file: string): Promise<void>;
}

/** One suite's artifacts in this workflow run, of all its attempts. Each is a single gzip file. */
export interface Artifacts {
  list(): Promise<Artifact[]>;
  /** Gives the refusal if this attempt has one of that name already, finished or not. */
  upload(name: string, content: Buffer): Promise<ArtifactExistsError | undefined>;
}

export const runAttempt = (): number => Number(process.env.GITHUB_RUN_ATTEMPT) || 1;

/** Different suites never share a prefix, and none has a character that an artifact's name may not. */
function prefixOf(suite: string): string {
  const safe = suite.toLowerCase().replace(/[^a-z0-9_-]+/g, '_');
  const hash = createHash('sha256').update(suite).digest('hex').slice(0, 8);
  return `pitcrew.${safe === suite ? safe : `${safe}~${hash}`}.`;
}

function download(stored: Stored, file: string): Promise<void> {
  return job.withTempDirectory('artifact', async (folder) => {
    await downloadArtifact(stored, folder);
    // The storage's reply decides what the file is called.
    const [name] = readdirSync(folder);
    if (!name) throw new UserError(`The artifact ${stored.name} is empty.`);
    renameSync(path.join(folder, name), file);
  });
}

/** Undefined where there is no artifact service. */
export function openArtifacts(suite: string, retentionDays?: number): Artifacts | undefined {
  if (!hasArtifactService()) return undefined;
  const prefix = prefixOf(suite);
  const ownIds = new Set<number>();

  const toArtifact = (stored: Stored): Artifact => ({
    name: stored.name.slice(prefix.length),
    order: [stored.createdAt?.getTime() ?? 0, stored.id],
    isOwn: ownIds.has(stored.id),
    download: (file) => download(stored, file),
  });

  return {
    list: async () => (await listArtifacts()).filter(({ name }) => name.startsWith(prefix)).map(toArtifact),
    upload: (name, content) =>
      job.withTempDirectory('artifact', async (folder) => {
        const file = path.join(folder, prefix + name);
        writeFileSync(file, content);
        try {
          ownIds.add(await uploadFileArtifact(file, { retentionDays }));
          return undefined;
        } catch (error) {
          if (error instanceof ArtifactExistsError) return error;
          throw error;
        }
      }),
  };
}

/** Only an upload can show that. If the quota has room, this leaves an artifact of one byte for a day. */
export async function isQuotaFull(suite: string): Promise<boolean> {
  try {
    await openArtifacts(suite, 1)?.upload(`quota-check-${randomUUID().slice(0, 8)}`, Buffer.from('\n'));
    return false;
  } catch (error) {
    if (error instanceof ArtifactQuotaError) return true;
    throw error;
  }
}
