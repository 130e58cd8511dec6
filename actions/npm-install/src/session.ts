import { capture } from '@pitcrew/toolkit';
import { plainInstallArgs } from './command.ts';
import type { Session } from './managers/manager.ts';
import type { Project } from './project.ts';
import type { Sources } from './sources.ts';

export function openSession(project: Project, version: string, command: string[], sources: Sources): Session {
  const { directory, manager, members, lockText } = project;
  const env = manager.env?.(version);
  const settings = sources.settings.map((text) => text.replace(/^\s*[#;].*$/gm, ''));
  const installArgs = plainInstallArgs(command, manager) ?? [];
  const configuration = [...settings, ...sources.variables, command.join(' ')].join('\n');
  const usesShell = manager.scriptShell !== undefined && !manager.scriptShell.bypass?.test(configuration);
  return {
    root: project,
    members,
    version,
    lockText,
    installArgs,
    configuration,
    ignoresScripts: installArgs.some((word) => /^(--ignore-scripts|(--mode=)?skip-build)$/.test(word)),
    // On Windows a manager starts only a real program as its shell.
    hasScriptShell: usesShell && process.platform !== 'win32',
    ask: (...args) => capture(manager.name, args, { cwd: directory, env }),
  };
}
