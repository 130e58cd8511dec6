import { existsSync } from 'node:fs';
import path from 'node:path';
import type { WorkspacePackage } from '@pitcrew/workspaces';

export const INSTALL_EVENTS = ['preinstall', 'install', 'postinstall'];
export const PREPARE_EVENTS = ['prepublish', 'preprepare', 'prepare', 'postprepare'];
/** The root's scripts that some managers run before they install anything. */
export const EARLY_EVENTS = ['pnpm:devPreinstall', 'preinstall'];

export interface OwnScript {
  owner: WorkspacePackage;
  event: string;
}

/** Those of the events for which the package has a script. */
export function listEvents({ directory, manifest }: WorkspacePackage, events: readonly string[]): string[] {
  const hasAddon = (): boolean => existsSync(path.join(directory, 'binding.gyp'));
  // An addon is built without a script that says so.
  return events.filter((event) => manifest.scripts?.[event] || (event === 'install' && hasAddon()));
}
