import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { mapConcurrently } from '@pitcrew/toolkit';
import { hexOf, readChunks, writeHashed } from '../storage/digests.ts';
import type { Store } from '../storage/store.ts';
import type { BlobFolder } from './blob-folder.ts';
import type { Layer, StoredLayer } from './layer-index.ts';
import { planEntries } from './packing.ts';

const PARALLEL_UPLOADS = 4;

/** Saves layers from the folder, unless another image or branch has saved the same already. */
export async function uploadLayers(
  layers: readonly Layer[],
  { store, folder, lostEntries }: { store: Store; folder: BlobFolder; lostEntries: ReadonlySet<string> },
): Promise<StoredLayer[]> {
  function put(entry: string, file: string): Promise<void> {
    return store.writeContent(entry, file, { isLost: lostEntries.has(entry) });
  }

  async function putAlone(layer: Layer): Promise<StoredLayer[]> {
    const entry = `layer-${hexOf(layer.descriptor.digest)}`;
    await put(entry, folder.file(layer.descriptor.digest));
    return [{ ...layer, entry }];
  }

  async function putPack(pack: Layer[]): Promise<StoredLayer[]> {
    async function* joined(): AsyncGenerator<Buffer> {
      for (const { descriptor } of pack) yield* readChunks(folder.file(descriptor.digest));
    }
    const file = path.join(folder.path, randomUUID());
    const entry = `pack-${await writeHashed(joined(), file)}`;
    await put(entry, file);
    let end = 0;
    return pack.map((layer) => {
      const offset = end;
      end += layer.descriptor.size;
      return { ...layer, entry, offset };
    });
  }

  const { alone, packs } = planEntries(layers);
  const stored = await mapConcurrently([...alone, ...packs], PARALLEL_UPLOADS, (item) =>
    Array.isArray(item) ? putPack(item) : putAlone(item),
  );
  return stored.flat();
}
