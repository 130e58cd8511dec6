import type { WorkspacePackage } from '@pitcrew/workspaces';

export type ManagerName = 'npm' | 'pnpm' | 'yarn' | 'bun';

/** A project's manager, ready to be called. */
export interface Session {
  root: WorkspacePackage;
  members: WorkspacePackage[];
  /** The arguments of the install, such as `ci --omit=dev`. */
  installArgs: string[];
  /** What the manager prints for these arguments. */
  ask(...args: string[]): Promise<string>;
  run(args: string[], directory?: string): Promise<void>;
}

/** What differs from one package manager to the next. */
export interface Manager {
  name: ManagerName;
  /** The package on the registry that provides it. */
  package: string;
  /** The versions that can read this lockfile, for a project that declares none. */
  compatible(lockfile: string): string;
  /** The version to provide when none is declared or installed, if not the newest compatible one. */
  preferred?(lockfile: string): string;
  /** The version on PATH, where that can be had without starting the manager. */
  readVersion?(): Promise<string | undefined>;
  frozenArgs: string[];
  env?(version: string): Record<string, string>;
  /** How it says that the lockfile does not match the manifests. */
  staleLockfile: RegExp;
  /** A dependency that the lockfile lacks, for a manager that does not always notice. */
  findUnlocked?(members: WorkspacePackage[], lockfile: string): string | undefined;
  /** The scripts that it runs for the root and for each member. */
  events: { root: string[]; member: string[] };
  /** Files that belong to the tree beside `node_modules`. */
  stateFiles?: string[];
  /** Why this project has no tree to cache, given the text of its settings. */
  treeObstacle?(settings: string, root: WorkspacePackage): string | undefined;
  /** The flag that moves its store. `findStore` gets it, with its value, if the command has it. */
  storeFlag?: string;
  findStore(session: Session, flags: string[]): Promise<string[]>;
  /** Runs the project's own lifecycle scripts on a restored tree, and not those of its dependencies. */
  runOwnScripts(session: Session): Promise<void>;
}

export const INSTALL_EVENTS = ['preinstall', 'install', 'postinstall'];

export function eventsOf({ manifest }: WorkspacePackage, events: readonly string[]): string[] {
  return events.filter((event) => manifest.scripts?.[event]);
}

/** For managers whose `run x` also runs `prex` and `postx`: the scripts to call so that each runs once. */
export function withoutHooks(events: string[]): string[] {
  return events.filter((event) => !events.some((main) => event === `pre${main}` || event === `post${main}`));
}
