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
  /** Its hash or address, which tells two packages of one name and version apart. */
  source: string;
  /** Its folder, relative to the project, in a lockfile that says so. */
  location?: string;
  /** Only npm's lockfile has these two. */
  hasInstallScript?: boolean;
  dependencies?: Record<string, string>;
}

export function idOf({ name, version }: { name?: string; version?: string }): string {
  return `${name}@${version}`;
}

/** The entries of a lockfile that has a blank line between them. A YAML parser would take seconds for a large one. */
export function blocksOf(text: string): string[] {
  const lines = text.split(/\r*\n|\r/).map((line) => line.trimEnd());
  return lines.join('\n').split(/\n{2,}/);
}

/** The value of a block's first `key: value` or `key "value"` line, without quotes. */
export function fieldOf(block: string, key: string, indent: number): string | undefined {
  const value = new RegExp(`^ {${indent}}${key}:? (.+)$`, 'm').exec(block)?.[1];
  return value?.replace(/^["']|["']$/g, '');
}
