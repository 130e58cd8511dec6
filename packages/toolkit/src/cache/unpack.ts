import path from 'node:path';
import { cancellation } from '../index.ts';
import { decompress } from './decompress.ts';
import { Destinations } from './destinations.ts';
import { Extraction } from './extraction.ts';
import { parseLayout } from './layout.ts';
import { Placement } from './placement.ts';
import { Staging } from './staging.ts';
import { TarReader } from './tar-reader.ts';

export interface UnpackOptions {
  /** The lines of `path` that the entry was saved for. */
  paths: readonly string[];
  /** Leaves the files to this user, whoever owned them. */
  lean: boolean;
  /** Replaces the folders that are put in place, instead of adding to them. */
  replace?: boolean;
  /**
   * On by default: an entry that holds anything outside the paths that the cache was opened with is a miss.
   * With `false` such a file is restored at its place relative to the workspace.
   */
  confined?: boolean;
}

/** A whole entry, unpacked beside its places. Disposal removes what was not put in place. */
export interface StagedFiles extends Disposable {
  /** Where a path is for now. */
  find(file: string): string;
  /** Moves these paths into place, or by default all. If that fails, the disk is as it was. */
  place(files?: readonly string[]): void;
}

/** Unpacks an archive as it arrives. */
export async function unpack(archive: AsyncGenerator<Buffer>, options: UnpackOptions): Promise<StagedFiles> {
  const { paths, lean, replace = false, confined = true } = options;
  const destinations = new Destinations(paths, confined);
  // A link in the place of a folder that is to be replaced goes too, and what it leads to is left alone.
  const staging = new Staging((link) => (replace ? !destinations.covers(link) : destinations.mayFollow(link)));
  const extraction = new Extraction(destinations, staging, lean);
  try {
    await extract(archive, destinations, extraction).finally(() => extraction.stop());
  } catch (error) {
    staging.remove();
    throw error;
  }
  return {
    find: (file) => staging.find(file),
    place(files) {
      const placement = new Placement(staging, extraction.folders);
      if (!files) return placement.run(staging.roots(), false);
      const targets = files.map((file) => path.resolve(file));
      placement.run(targets, replace);
    },
    [Symbol.dispose]: () => staging.remove(),
  };
}

async function extract(archive: AsyncGenerator<Buffer>, destinations: Destinations, into: Extraction): Promise<void> {
  const reader = new TarReader();
  let isFirst = true;
  for await (const chunk of decompress(archive)) {
    cancellation.throwIfAborted();
    for (const item of reader.read(chunk)) {
      if (!('name' in item)) {
        into.write(item);
        continue;
      }
      if (isFirst) destinations.layout = parseLayout(reader.comment);
      isFirst = false;
      into.add(item);
    }
  }
  reader.end();
  await into.finish();
}
