// What the script shell does with one lifecycle script. It runs in a process of its own, in the script's folder.
import path from 'node:path';
import { isInside } from '@pitcrew/install';
import { readOptionalManifest } from '@pitcrew/workspaces';
import { hasCacheableScripts } from '../known/scripts.ts';
import { findClosure, listModules } from '../tree/packages.ts';
import { EARLY_EVENTS } from './events.ts';

/** The exit code with which the hook has the script run. With 0 the manager is told that it has passed. */
export const RUN_IT = 10;

/** What the action tells the hook. */
export interface Plan {
  /** The real paths of the root, which is first, and of the members. */
  owners: string[];
  /** The dependencies that the workflow vouches for. */
  named: string[];
  /** The stages whose scripts do not run inside the install. */
  held: Stage[];
}

export type Stage =
  /** The root's, before anything is installed. */
  | 'early'
  /** A dependency's, whose result can be cached. */
  | 'cached'
  /** Any other dependency's. */
  | 'dependency'
  /** The root's or a member's. */
  | 'own'
  /** One outside the project, as in the clone of a Git dependency. */
  | 'outside';

/** What the hook tells the action. */
export interface Call {
  stage: Stage;
  directory: string;
  args: string[];
  env: Record<string, string>;
  /** When the hook started and ended, on a clock that all processes share. */
  start: number;
  end: number;
}

export function chooseStage({ owners, named }: Plan, directory: string, event: string): Stage {
  if (directory === owners[0] && EARLY_EVENTS.includes(event) && listModules(directory).length === 0) return 'early';
  if (owners.includes(directory)) return 'own';
  const manifest = readOptionalManifest(directory);
  const isInstalled = owners.some((owner) => isInside(directory, path.join(owner, 'node_modules')));
  if (isInstalled) {
    // A script may need what the scripts of its own dependencies make.
    const closure = findClosure([{ directory, manifest }]);
    return closure.every((one) => hasCacheableScripts(one.manifest, named)) ? 'cached' : 'dependency';
  }
  // A Git dependency is built with dependencies of its own, which stay behind.
  const isBuildTool = directory.split(path.sep).includes('node_modules');
  return isBuildTool || named.includes(manifest.name ?? '') ? 'cached' : 'outside';
}
