import type { Contents } from '@pitcrew/toolkit/cache';

export interface CacheSettings {
  cache: 'auto' | 'tree' | 'store' | 'none';
  save: boolean;
  'cache-key-prefix': string | undefined;
  'cache-key-files'?: string[];
}

/** Why the installed packages cannot be cached, worded to follow "because". */
export interface Obstacle {
  obstacle: string;
  /** The next install may not meet it, so it is not recorded in the cache. */
  transient?: boolean;
}

/** A freshly installed tree, and what `complete` will need to know about it. */
export interface Capture<Metadata> extends Contents {
  /** Stored with the entry, under this name. */
  note: Metadata;
  /** For a tree that is not pinned: what `Tree.resolve` gives for it. */
  resolution?: string[];
}

/** The installed packages: `node_modules`, or a virtual environment. The "store" is the manager's download cache. */
export interface Tree<Metadata> {
  /** Set when caching downloads is the better default, although this would work. `cache: tree` overrides it. */
  discouraged?: string;
  /** Whether an entry may write this file or folder. The answer comes from the job, and never from the entry. */
  mayWrite(root: string): boolean | Promise<boolean>;
  /**
   * Set if the key's parts may leave versions open. Gives what an install would take now, if that can be told.
   * Called only once an entry with a resolution is known to exist.
   */
  resolve?(): Promise<string[] | undefined>;
  /** An install whose result is to be saved. By default the plain one. */
  build?(): Promise<void>;
  /** Called after `build` or an update. */
  capture(): Promise<Capture<Metadata> | Obstacle>;
  /** Called once that is saved. It does what `build` or the update has left out. */
  finish?(): Promise<Obstacle | undefined>;
  /** Called before an entry's files are put in place. Gives the reason if it must not be used. */
  admit?(metadata: Metadata): Promise<string | undefined> | string | undefined;
  /** Makes a restored tree equal to a clean install's. Throws `DamagedEntryError` if the tree does not work. */
  complete(metadata: Metadata): Promise<Obstacle | undefined>;
  /** Set if the tree of an earlier lockfile can be brought up to date. */
  updater?: Updater<Metadata>;
  /** The keys of earlier formats under which the same tree may be stored, best first. */
  listOlderKeys?(): KeyParts[];
}

export interface Updater<Metadata> {
  /** Why the tree with this metadata cannot be updated, if it cannot. */
  findBlocker(metadata: Metadata): string | undefined;
  /** Takes the place of the install. After an obstacle, nothing of the tree may be left. */
  apply(metadata: Metadata): Promise<Obstacle | undefined>;
}

/** What the key of a tree is made of. */
export interface KeyParts {
  /** The version of the key and of the metadata. By default 1. */
  format?: number;
  /** Everything that shapes the tree, under the names that explain a miss. Add names only at the end. */
  parts: Record<string, unknown>;
  /** The names of the parts that an update can change. */
  updatableParts?: string[];
}

export interface Logins {
  /** No entry that holds one of these is saved. */
  credentials: string[];
  /** False if what they fetch must stay out of the cache. */
  maySave: boolean;
}

/** One project, as its ecosystem's action describes it to the engine. */
export interface Installation<Metadata> extends KeyParts {
  ecosystem: 'npm' | 'pip';
  manager: string;
  version: string;
  directory: string;
  /** What tells this install from others that run beside it, as in a matrix. Later entries replace earlier ones. */
  scope: string[];
  /** What decides which downloads are needed. */
  downloads: unknown;
  /** Stores are not carried over from one period to the next. */
  period?: string;
  /** No entry that holds one of these is saved. */
  credentials: string[];
  /** For an install that may log in by itself: what holds once it has run. */
  reviewLogins?(): Logins;
  tree: Tree<Metadata> | Obstacle;
  /** The manager's download folders. */
  findStore(): Promise<string[]>;
  /** The plain install. */
  install(): Promise<void>;
}

/** Whatever has a download cache. */
export type StoreSubject = Pick<
  Installation<unknown>,
  'ecosystem' | 'manager' | 'directory' | 'scope' | 'downloads' | 'period' | 'findStore'
>;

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
