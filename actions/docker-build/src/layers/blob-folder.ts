import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { digestOf, hexOf, writeChunks } from '../storage/digests.ts';
import { type Descriptor, MANIFEST_TYPE } from './layer-index.ts';

const TAG = 'org.opencontainers.image.ref.name';

export interface TaggedManifest {
  tag: string;
  manifest: Buffer;
  config: Buffer;
}

/** Blobs on disk, in the OCI layout that BuildKit's `type=local` reads and writes. */
export class BlobFolder {
  readonly path: string;

  constructor(folder: string) {
    this.path = folder;
    mkdirSync(path.join(folder, 'blobs/sha256'), { recursive: true });
  }

  file(digest: string): string {
    return path.join(this.path, 'blobs/sha256', hexOf(digest));
  }

  has(digest: string): boolean {
    return existsSync(this.file(digest));
  }

  /** A blob is there whole or not at all. */
  async add(digest: string, chunks: AsyncIterable<Buffer>): Promise<void> {
    const partial = path.join(this.path, randomUUID());
    try {
      await writeChunks(chunks, partial);
      renameSync(partial, this.file(digest));
    } finally {
      rmSync(partial, { force: true });
    }
  }

  /** Makes these manifests the only ones that the folder lists. */
  publish(offered: readonly TaggedManifest[]): void {
    for (const blob of offered.flatMap(({ manifest, config }) => [manifest, config])) {
      if (!this.has(digestOf(blob))) writeFileSync(this.file(digestOf(blob)), blob);
    }
    const manifests = offered.map(({ tag, manifest }) => ({
      mediaType: MANIFEST_TYPE,
      digest: digestOf(manifest),
      size: manifest.length,
      annotations: { [TAG]: tag },
    }));
    writeFileSync(path.join(this.path, 'index.json'), JSON.stringify({ schemaVersion: 2, manifests }));
  }

  manifest(tag: string): Buffer | undefined {
    const index = path.join(this.path, 'index.json');
    if (!existsSync(index)) return undefined;
    const { manifests } = JSON.parse(readFileSync(index, 'utf8')) as { manifests: Descriptor[] };
    const listed = manifests.find(({ annotations }) => annotations?.[TAG] === tag);
    return listed && readFileSync(this.file(listed.digest));
  }
}
