// The lifecycle scripts of the root and the members.
import path from 'node:path';
import { describeFiles } from '@pitcrew/install';
import type { Context } from '../context.ts';
import type { Project } from '../project.ts';
import { listEvents, type OwnScript } from './events.ts';

/** Those that the manager may run in an install. */
export function listOwnScripts(project: Project): OwnScript[] {
  const { root, member } = project.manager.events;
  return [project, ...project.members].flatMap((owner) =>
    listEvents(owner, owner === project ? root : member).map((event) => ({ owner, event })),
  );
}

/** What a recording of the scripts depends on, for the key. */
export function describeOwnScripts({ project, session }: Context): unknown[] {
  const exportsManifest = project.manager.scriptShell?.exportsManifest?.(session.version);
  return listOwnScripts(project).map(({ owner: { directory, manifest }, event }) => [
    path.relative(project.directory, directory),
    event,
    manifest.scripts?.[event],
    exportsManifest && describeFiles([path.join(directory, 'package.json')]),
  ]);
}

/** Whether every shell reads it alike: plain words, with either `&&` or `||` between the commands. */
export function isPlainCommand(command = ''): boolean {
  const commands = command.split(command.includes('&&') ? '&&' : '||');
  return commands.every((words) => /^[\w@:./=,+ -]*$/.test(words));
}
