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
  /**
   * Looks at the unpacked entry before anything is moved, and returns the absolute paths to take from it.
   * `staged` gives the place where a path is for now. Throwing `DamagedEntryError` rejects the entry.
   */
  select?: (staged: (file: string) => string) => string[] | Promise<string[]>;
  /** Replaces the selected folders instead of adding to them. */
  replace?: boolean;
  /**
   * On by default: an entry that holds anything outside the paths that the cache was opened with is a miss.
   * With `false` such a file is restored at its place relative to the workspace, unless `select` leaves it out.
   */
  confined?: boolean;
}

/** Unpacks an archive as it arrives, and puts its files in place once it is known to be whole. */
export async function unpack(archive: AsyncGenerator<Buffer>, options: UnpackOptions): Promise<void> {
  const { paths, lean, select, confined = true } = options;
  const replace = select !== undefined && options.replace === true;
  const destinations = new Destinations(paths, confined);
  // A link in the place of a folder that is to be replaced goes too, and what it leads to is left alone.
  const staging = new Staging((link) => (replace ? !destinations.covers(link) : destinations.mayFollow(link)));
  const extraction = new Extraction(destinations, staging, lean);
  try {
    await extract(archive, destinations, extraction);
    const selected = await select?.((file) => staging.find(file));
    const targets = selected?.map((file) => path.resolve(file)) ?? staging.roots();
    new Placement(staging, extraction.folders).run(targets, replace);
  } finally {
    await extraction.stop();
    staging.remove();
  }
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
