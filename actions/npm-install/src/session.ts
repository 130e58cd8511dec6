import { capture } from '@pitcrew/toolkit';
import { plainInstallArgs } from './command.ts';
import type { Session } from './managers/manager.ts';
import type { Project } from './project.ts';
import type { Sources } from './sources.ts';

export function openSession(project: Project, version: string, command: string[], sources: Sources): Session {
  const { directory, manager, members, lockText } = project;
  const settings = sources.settings.map((text) => text.replace(/^\s*[#;].*$/gm, ''));
  const installArgs = plainInstallArgs(command, manager) ?? [];
  const configuration = [...settings, ...sources.variables, command.join(' ')].join('\n');
  return {
    root: project,
    members,
    version,
    lockText,
    installArgs,
    configuration,
    ignoresScripts: installArgs.some((word) => /^(--ignore-scripts|(--mode=)?skip-build)$/.test(word)),
    // On Windows a manager starts only a real program as its shell.
    hasScriptShell: manager.scriptShell !== undefined && process.platform !== 'win32',
    emulatesShell: manager.name === 'pnpm' && /shell[-_]?emulator(?!\W+false)/i.test(configuration),
    ask: (...args) => capture(manager.name, args, { cwd: directory }),
  };
}
