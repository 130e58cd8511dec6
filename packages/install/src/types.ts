import type { Contents } from '@pitcrew/toolkit/cache';

export interface CacheSettings {
  cache: 'auto' | 'tree' | 'store' | 'none';
  save: boolean;
  'cache-key-prefix': string | undefined;
}

/** Why a tree cannot be trusted, worded to follow "because". */
export interface Obstacle {
  obstacle: string;
}

/** A freshly installed tree, and what `complete` will need to know about it. */
export interface Capture<Note> extends Contents {
  /** Those of the roots that other programs use too. A restore adds to these, and replaces the others. */
  shared?: string[];
  note: Note;
}

/** The installed packages: `node_modules`, or a virtual environment. */
export interface Tree<Note> {
  /** Set when the store is the better default, although the tree would be right. `cache: tree` overrides it. */
  discouraged?: string;
  /** Called before the install. The function that it returns is called after it. */
  watch(): () => Promise<Capture<Note> | Obstacle> | Capture<Note> | Obstacle;
  /** Why an entry with this note is too old to use, if it is. */
  outdated?(note: Note): string | undefined;
  /** Makes a restored tree equal to a clean install's. Throws `DamagedEntryError` if the tree does not work. */
  complete(note: Note): Promise<Obstacle | undefined>;
}

/** One project, as its ecosystem's action describes it to the engine. */
export interface Installation<Note> {
  ecosystem: 'npm' | 'pip';
  manager: string;
  version: string;
  directory: string;
  /** What tells this install from others that run beside it, as in a matrix. Later entries replace earlier ones. */
  scope: string[];
  /** Everything that shapes the tree, under the names that explain a miss. Add names only at the end. */
  parts: Record<string, unknown>;
  /** What decides which downloads are needed. */
  downloads: unknown;
  /** Stores are not carried over from one period to the next. */
  period?: string;
  /** No entry that holds one of these is saved. */
  credentials: string[];
  tree: Tree<Note> | Obstacle;
  /** The manager's download folders. */
  findStore(): Promise<string[]>;
  install(): Promise<void>;
}

export interface Outcome {
  directory: string;
  manager: string;
  version: string;
  result: 'hit' | 'partial' | 'miss' | 'damaged' | 'unavailable';
  /** Which kind of entry the key is for. */
  kind: 'tree' | 'store' | 'none';
  key: string;
  milliseconds: number;
}
