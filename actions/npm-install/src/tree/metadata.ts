/** What is stored in a cache entry beside node_modules. */
export interface TreeMetadata {
  /** The members' executables with their modes, which linking changes. */
  modes: Record<string, number>;
  /** What the dependencies' scripts downloaded into the user's cache folder. */
  downloads: string[];
  /** Set if a dependency's script looks at the project: its name, and a hash of the whole manifests. */
  reader?: { name: string; manifests: string };
  /** A hash of each locked package's source, by `name@version`. */
  sources: Record<string, string>;
  /** The packages with install scripts and all that they depend on, as `name@version`. */
  built: string[];
  /** A hash of what a patch must leave as it is. */
  fixed: string;
  /** The folders of the packages that nothing depends on, such as those that `packageExtensions` added. */
  unused: string[];
  /** The links in `.bin` that no manifest explains, such as those that `directories.bin` made. */
  strayLinks: string[];
  /** How many patches have followed the last clean install. */
  patches: number;
}
