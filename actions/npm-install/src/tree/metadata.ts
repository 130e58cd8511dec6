/** What is stored in a cache entry beside node_modules. */
export interface TreeMetadata {
  version: 2;
  /** The members' executables with their modes, which linking changes. */
  modes: Record<string, number>;
  /** The scripts that have not run on it, sealed. */
  scripts?: string;
  /** Set for an install that can be updated. */
  baseline?: Baseline;
}

/** What an update of node_modules is checked against. */
export interface Baseline {
  /** A hash of each locked package's source, by `name@version`. */
  sources: Record<string, string>;
  /** The packages with install scripts and all that they depend on, as `name@version`. */
  built: string[];
  /** A hash of what an update must leave as it is. */
  fixed: string;
  /** The folders of the packages that the lockfile does not have there, such as bundled ones. */
  unlocked: string[];
  /** The links in `.bin` that no manifest explains, such as those that `directories.bin` made. */
  strayLinks: string[];
  /** How many updates have followed the last clean install. */
  updates: number;
}

/** Format 1, which has two forms. */
export interface OlderMetadata {
  version?: undefined;
  /** In the earlier form: the members' executables, which linking gives the mode 755. */
  executables?: string[];
  /** In the later form. */
  modes?: Record<string, number>;
  patches?: number;
}
