// The cache holds the dependencies alone. The project's own lifecycle scripts run apart from their install, in the same
// way whether the tree was installed, restored or patched.
import { log } from '@pitcrew/toolkit';
import type { Session } from '../managers/manager.ts';
import type { Project } from '../project.ts';
import { eventsOf } from './events.ts';
import { canHide, type Scripted } from './hide.ts';
import { textOfScripts } from './text.ts';

const USUAL_FLAGS = [
  '--frozen-lockfile',
  '--prefer-offline',
  '--no-audit',
  '--no-fund',
  '--non-interactive',
  '--ignore-workspace',
];

/** The root and the members that have scripts for the install to run. */
export function findOwnScripts(project: Project): Scripted[] {
  const { root, member } = project.manager.scripts.events;
  return [project, ...project.members]
    .map((owner) => ({ directory: owner.directory, events: eventsOf(owner, owner === project ? root : member) }))
    .filter(({ events }) => events.length > 0);
}

export function textOfOwnScripts(project: Project): string {
  const { root, member } = project.manager.scripts.events;
  return [textOfScripts(project, root), ...project.members.map((owner) => textOfScripts(owner, member))].join('\n');
}

/** The root's scripts that run before anything is installed. */
export function earlyScripts(project: Project, { version }: Session): string[] {
  return eventsOf(project, project.manager.scripts.earlyEvents?.(version) ?? []);
}

/** Why the project's scripts must run within the install, if they must. */
export function ownScriptsObstacle(project: Project, session: Session): string | undefined {
  const owners = findOwnScripts(project);
  if (owners.length === 0) return undefined;
  if (!owners.every(canHide)) return 'the scripts in package.json are written in an unusual way';
  const variable = /\bnpm_(command|config_argv)\b/.exec(textOfOwnScripts(project))?.[0];
  if (variable) return `the project's scripts read ${variable}, which only a real install sets right`;

  const [early] = earlyScripts(project, session);
  const hasOtherFlags = !session.installArgs.slice(1).every((flag) => USUAL_FLAGS.includes(flag));
  if (early && (hasOtherFlags || /ignore[-_]?scripts/i.test(session.configuration))) {
    return `it is not known whether this install runs the "${early}" script`;
  }
  return project.manager.scripts.obstacle?.(session);
}

export async function runEarlyScripts(project: Project, session: Session): Promise<void> {
  for (const event of earlyScripts(project, session)) {
    log.info(`Running the project's ${event} script`);
    await session.run(project.manager.scripts.earlyArgs?.(event) ?? ['run', event]);
  }
}

export async function runLateScripts(project: Project, session: Session): Promise<void> {
  log.info("Running the project's own install scripts");
  await project.manager.scripts.run(session, earlyScripts(project, session));
}
