import type { WorkspacePackage } from '@pitcrew/workspaces';
import type { Locked, Platform } from '../lockfiles/locked.ts';

export type ManagerName = 'npm' | 'pnpm' | 'yarn' | 'bun';

/** A project's manager, ready to be called. */
export interface Session {
  root: WorkspacePackage;
  members: WorkspacePackage[];
  version: string;
  lockText: string;
  /** The arguments of the install, such as `ci --omit=dev`. */
  installArgs: string[];
  /** The settings files, variables and install command as one text, to look for a setting in. */
  configuration: string;
  /** What the manager prints for these arguments. */
  ask(...args: string[]): Promise<string>;
  run(args: string[], directory?: string): Promise<void>;
}

/** How a manager runs the lifecycle scripts of the project itself. */
export interface ScriptRunner {
  /** The scripts that an install runs for the root and for each member. */
  events: { root: string[]; member: string[] };
  /** Those of the root's that it runs before it installs anything. */
  earlyEvents?(version: string): string[];
  /** The arguments that run one of those. */
  earlyArgs?(event: string): string[];
  /** Why the scripts cannot run apart from the install, if they cannot. */
  obstacle?(session: Session): string | undefined;
  /** Runs the project's remaining scripts after the install, and none of the dependencies' scripts. */
  run(session: Session, early: string[]): Promise<void>;
}

/** How a manager updates the node_modules of an earlier lockfile. */
export interface Patcher {
  needsStore: boolean;
  /** Whether it is known to give the same node_modules as a clean install, with these settings. */
  supports(session: Session): boolean;
  /** Fails if the lockfile does not match the manifests. For a manager whose `args` do not check that. */
  checkLockfile?(session: Session): Promise<unknown>;
  /** Prepares the earlier node_modules, such as by removing what the manager would wrongly keep. */
  prepare?(session: Session, locked: Locked[]): void;
  args(session: Session): string[];
  /** Runs the update, and corrects what it does differently from a clean install. Gives the reason if it cannot. */
  around?(session: Session, update: () => Promise<void>): Promise<string | undefined>;
}

/** What differs from one package manager to the next. */
export interface Manager {
  name: ManagerName;
  /** The package on the registry that provides it. */
  package: string;
  /** The versions that can read this lockfile, for a project that declares none. */
  compatible(lockfile: string): string;
  /** The versions to provide when the project leaves the choice, best first. By default the newest. */
  preferred?: string[];
  /** The version on PATH, where that can be had without starting the manager. */
  readVersion?(): Promise<string | undefined>;
  frozenArgs: string[];
  /** How the keys name that install, if not by `frozenArgs`. Stored entries are found by this text. */
  frozenArgsInKeys?: string;
  env?(version: string): Record<string, string>;
  /** How it says that the lockfile does not match the manifests. */
  staleLockfile: RegExp;
  /** How it says that it goes on after an optional package has failed, where the files do not show that. */
  optionalFailure?: RegExp;
  /** A dependency that the lockfile lacks, for a manager that does not always notice. */
  findUnlocked?(members: WorkspacePackage[], lockfile: string): string | undefined;
  /** Undefined for a format that cannot be read. */
  readPackages(lockfile: string): Locked[] | undefined;
  /** For a lockfile without platforms: what the manager found out. Undefined if it could not fetch the package. */
  findPlatforms?(session: Session): Promise<(locked: Locked) => Platform | undefined>;
  /** The lockfile without the project's own version numbers, if it has them. */
  describeLockfile?(session: Session): unknown;
  /** Descriptive fields of the members' manifests that the manager copies into node_modules, and `refresh` does not. */
  recordedFields?: string[];
  /** Files and folders that an install makes beside `node_modules`. */
  stateFiles?(session: Session): string[];
  /** Why this project's node_modules cannot be cached. */
  treeObstacle?(session: Session): string | undefined;
  /** Updates the manager's state files in a restored node_modules for this checkout. */
  refresh?(session: Session): Promise<void> | void;
  /** The flag that moves its download cache. `findStore` gets it, with its value, if the command has it. */
  storeFlag?: string;
  findStore(session: Pick<Session, 'ask' | 'root'>, flags: string[]): Promise<string[]>;
  scripts: ScriptRunner;
  patcher: Patcher;
}
