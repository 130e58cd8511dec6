import type { GrowingFile } from '../growing-file.ts';

export interface StoredObject {
  /** Within its folder. */
  name: string;
  size: number;
  /** In milliseconds. S3 keeps only the second. */
  createdAt: number;
  usedAt: number;
  /** Differs between two objects that had the same name. */
  tag: string;
}

export interface Page {
  /** By name. */
  objects: StoredObject[];
  /** Absent on the last page. */
  next?: () => Promise<Page>;
}

/** Objects that never change, in folders: all that the store needs of a bucket or a disk. Folders end with a slash. */
export interface Objects {
  /** The longest name that an object may have. */
  readonly maxNameLength: number;
  list(folder: string, prefix: string): Promise<Page>;
  subfolders(folder: string): Promise<string[]>;
  /** Whole or not at all. False if the name is taken. */
  create(path: string, content: GrowingFile | string): Promise<boolean>;
  /** Throws a `DamagedEntryError` if the object is gone, or no longer has that tag. */
  read(path: string, options?: { tag?: string; range?: { offset: number; size: number } }): AsyncGenerator<Buffer>;
  delete(path: string): Promise<void>;
  /** Removes what killed jobs have left of their uploads below a folder. */
  removeUploads(folder: string, startedBefore: number): Promise<void>;
}

export async function listAll(objects: Objects, folder: string, prefix: string): Promise<StoredObject[]> {
  const all = [];
  for (let page: Page | undefined = await objects.list(folder, prefix); page; page = await page.next?.()) {
    all.push(...page.objects);
  }
  return all;
}
