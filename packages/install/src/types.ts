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
  /** Those of the roots that other programs use too. A restore adds to these, and replaces the others. */
  shared?: string[];
  /** Stored with the entry, under this name. */
  note: Metadata;
}

/** The installed packages: `node_modules`, or a virtual environment. The "store" is the manager's download cache. */
export interface Tree<Metadata> {
  /** Set when caching downloads is the better default, although this would work. `cache: tree` overrides it. */
  discouraged?: string;
  /** Whether an entry may write this file or folder. The answer comes from the job, and never from the entry. */
  mayWrite(root: string): boolean | Promise<boolean>;
  /** Called before the install. The function that it returns is called after it. */
  watch(): () => Promise<Capture<Metadata> | Obstacle> | Capture<Metadata> | Obstacle;
  /** Why an entry with this metadata is too old to use, if it is. */
  outdated?(metadata: Metadata): string | undefined;
  /** Makes a restored tree equal to a clean install's. Throws `DamagedEntryError` if the tree does not work. */
  complete(metadata: Metadata): Promise<Obstacle | undefined>;
  /** Set if the tree of an earlier lockfile can be brought up to date. */
  patching?: Patching<Metadata>;
  /** For an action whose keys have changed: how to use an entry of the first release. Undefined if none can be right. */
  firstRelease?(): FirstRelease | undefined;
}

export interface FirstRelease {
  /** The parts of that release's key. */
  parts: Record<string, unknown>;
  /** Like `Tree.complete`, for the metadata that it stored. */
  complete(metadata: unknown): Promise<Obstacle | undefined>;
}

export interface Patching<Metadata> {
  /** The names of the key's parts in which the earlier tree may differ. */
  parts: string[];
  /** The manager reads its download cache even for the packages that the tree has. */
  needsStore: boolean;
  /** Called when an earlier tree has been found, before it is downloaded. */
  prepare(): Promise<Patch<Metadata> | Obstacle>;
}

export interface Patch<Metadata> {
  /** Why the tree with this metadata cannot be patched, if it cannot. */
  refusal(metadata: Metadata): string | undefined;
  /** Takes the place of the install. After an obstacle, nothing of the tree may be left. */
  apply(metadata: Metadata): Promise<Obstacle | undefined>;
}

/** One project, as its ecosystem's action describes it to the engine. */
export interface Installation<Metadata> {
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
  tree: Tree<Metadata> | Obstacle;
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
