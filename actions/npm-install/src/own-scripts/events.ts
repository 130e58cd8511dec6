import type { WorkspacePackage } from '@pitcrew/workspaces';

export const INSTALL_EVENTS = ['preinstall', 'install', 'postinstall'];
export const PREPARE_EVENTS = ['preprepare', 'prepare', 'postprepare'];

export function eventsOf({ manifest }: WorkspacePackage, events: readonly string[]): string[] {
  return events.filter((event) => manifest.scripts?.[event]);
}

/** For managers whose `run x` also runs `prex` and `postx`: the scripts to call so that each runs once. */
export function withoutHooks(events: string[]): string[] {
  return events.filter((event) => !events.some((main) => event === `pre${main}` || event === `post${main}`));
}

/** For the same managers: why calling `events` would run a script that is not among them, if it would. */
export function strayHook(owner: WorkspacePackage, events: readonly string[]): string | undefined {
  const hooks = eventsOf(owner, events).flatMap((event) => [`pre${event}`, `post${event}`]);
  const stray = eventsOf(owner, hooks).find((hook) => !events.includes(hook));
  return stray && `the script "${stray}" would run too if the project's scripts ran separately from the install`;
}
