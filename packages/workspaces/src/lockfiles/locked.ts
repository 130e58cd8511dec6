/** The systems that a package is for. A value that starts with `!` rules one out. */
export interface Platform {
  os?: string | string[];
  cpu?: string | string[];
  libc?: string | string[];
  engines?: { node?: string };
}

/** One package from outside the project, as a lockfile has it. */
export interface Locked extends Platform {
  name: string;
  version: string;
  /** Only npm's lockfile gives these. */
  dependencies?: Record<string, string>;
}
