import type { WorkspacePackage } from '@pitcrew/workspaces';
import type { Locked, Platform } from '@pitcrew/workspaces/lockfiles';
import type { OwnScript } from '../scripts/events.ts';

export type ManagerName = 'npm' | 'pnpm' | 'yarn' | 'bun';

/** A project's manager, ready to be called. */
export interface Session {
  root: WorkspacePackage;
  members: WorkspacePackage[];
  version: string;
  lockText: string;
  /** The arguments of the install, such as `ci --omit=dev`. Empty for a command that is more than an install. */
  installArgs: string[];
  /** The settings files, variables and install command as one text, to look for a setting in. */
  configuration: string;
  /** The command switches every script off. */
  ignoresScripts: boolean;
  hasScriptShell: boolean;
  /** pnpm is set to run scripts with a shell of its own, which has to be off for ours to be used. */
  emulatesShell: boolean;
  /** What the manager prints for these arguments. */
  ask(...args: string[]): Promise<string>;
}

/** What must be known of a manager that starts its lifecycle scripts through a `script-shell`. */
export interface ScriptShellUser {
  /** Whether it links the member's programs after this script, and so acts on what the script did to them. */
  linksAfter(script: OwnScript, member: WorkspacePackage, root: WorkspacePackage & Pick<Session, 'members'>): boolean;
  /** Whether scripts get every field of package.json as a variable. */
  exportsManifest?(version: string): boolean;
  /** Whether it builds one copy of a dependency, and makes the others from that. */
  copiesBuilds?(session: Session): boolean;
}

/** What differs from one package manager to the next. */
export interface Manager {
  name: ManagerName;
  /** The package on the registry that provides it. */
  package: string;
  /** The major versions whose node_modules is cached. The compatibility suite has each. */
  majors: number[];
  /** The versions that can read this lockfile, for a project that declares none. */
  compatible(lockfile: string): string;
  /** The versions to provide when the project leaves the choice, best first. By default the newest. */
  preferred?: string[];
  /** The version on PATH, where that can be had without starting the manager. */
  readVersion?(): Promise<string | undefined>;
  /** The names of the settings files that it reads. */
  settingsFiles: string[];
  /** How the names of the variables start that it takes for settings, in lower case. */
  variablePrefixes: string[];

  frozenArgs: string[];
  /** How the keys name that install, if not by `frozenArgs`. Stored entries are found by this text. */
  frozenArgsInKeys?: string;
  /** How it says that the lockfile does not match the manifests. */
  staleLockfile: RegExp;
  /** How it says that it goes on after an optional package has failed, where the files do not show that. */
  optionalFailure?: RegExp;
  /** A dependency that the lockfile lacks, for a manager that does not always notice. */
  findUnlocked?(members: WorkspacePackage[], lockfile: string): Promise<string | undefined>;
  /** For a lockfile without platforms: what the manager found out. Undefined if it could not fetch the package. */
  findPlatforms?(session: Session): Promise<(locked: Locked) => Platform | undefined>;

  /** The scripts that an install may run for the root and for each member. */
  events: { root: string[]; member: string[] };
  scriptShell?: ScriptShellUser;
  /** Tells the installed packages whose scripts the manager has not run. */
  findBlockedScripts?(session: Session): Promise<(installed: WorkspacePackage) => boolean>;

  /** The lockfile without the project's own version numbers, if it has them. */
  describeLockfile?(session: Session): unknown;
  /** The project's version numbers, if the manager records them and only an install renews that record. */
  describeVersions?(session: Session): unknown;
  /** Descriptive fields of the members' manifests that the manager copies into node_modules. */
  recordedFields?: string[];
  /** Files and folders that an install makes beside `node_modules`. */
  stateFiles?(session: Session): string[];
  /** Why this project's node_modules cannot be cached. */
  treeObstacle?(session: Session): string | undefined;
  /** Why the manager, by its record in node_modules, would not take that for current in a new checkout. */
  findRecordFault?(session: Session): string | undefined;
  /** Has the manager renew that record in a restored node_modules. Gives the reason if it does not. */
  refresh?(session: Session): Promise<string | undefined>;
  /** The flag that moves its download cache. `findStore` gets it, with its value, if the command has it. */
  storeFlag?: string;
  findStore(session: Pick<Session, 'ask' | 'root'>, flags: string[]): Promise<string[]>;
}
