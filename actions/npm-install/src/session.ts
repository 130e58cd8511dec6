import { capture, run } from '@pitcrew/toolkit';
import { plainInstallArgs } from './command.ts';
import type { Session } from './managers/manager.ts';
import type { Project } from './project.ts';
import type { Sources } from './sources.ts';

export function openSession(project: Project, version: string, command: string[], sources: Sources): Session {
  const { directory, manager, members, lockText } = project;
  const env = manager.env?.(version);
  const settings = sources.settings.map((text) => text.replace(/^\s*[#;].*$/gm, ''));
  return {
    root: project,
    members,
    version,
    lockText,
    installArgs: plainInstallArgs(command, manager) ?? [],
    configuration: [...settings, ...sources.variables, command.join(' ')].join('\n'),
    ask: (...args) => capture(manager.name, args, { cwd: directory, env }),
    async run(args, cwd = directory) {
      await run(manager.name, args, { cwd, env });
    },
  };
}
