export interface FoundEntry {
  key: string;
  /** It may be signed: pass it to `download`, and never show it. */
  url: string;
}

export interface ByteRange {
  offset: number;
  size: number;
}

export interface UploadOptions {
  /** Settles when the file is whole. Until then, the part that is written may be sent. */
  written?: Promise<unknown>;
  /** The size of an upload's parts on Enterprise Server. */
  chunkBytes?: number;
}

/** The cache service as a store of files. Unlike `Cache`, it throws when the service fails. */
export interface CacheService {
  /** The best entry for these keys: each as it is, then as a prefix, in the order given. */
  find(keys: readonly string[], version: string): Promise<FoundEntry | undefined>;
  /** False when the key is taken, by an entry or by another job's upload. */
  upload(key: string, version: string, file: string, options?: UploadOptions): Promise<boolean>;
}

export interface Endpoint {
  url: string;
  token: string;
}
