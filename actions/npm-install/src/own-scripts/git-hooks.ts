// simple-git-hooks writes .git/hooks from its own install script, which a hit does not run. Most projects that use it
// also call it from a script of theirs, and that writes the same hooks again.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { orUndefined } from '@pitcrew/toolkit';
import type { Project } from '../project.ts';
import { eventsOf } from './events.ts';

const CALL = /^((npx|pnpm|pnpm exec|yarn|bunx) )?simple-git-hooks$/;

export function installsGitHooks(project: Project): boolean {
  return eventsOf(project, project.manager.scripts.events.root)
    .flatMap((event) => String(project.manifest.scripts?.[event]).split('&&'))
    .some((command) => CALL.test(command.trim()));
}

/** Whether the file is a hook that the project's own scripts write too. */
export function isOwnGitHook(project: Project, file: string): boolean {
  if (path.dirname(file) !== path.join(project.directory, '.git', 'hooks') || !installsGitHooks(project)) return false;
  return orUndefined(() => readFileSync(file, 'utf8').includes('SKIP_SIMPLE_GIT_HOOKS')) ?? false;
}
