import path from 'node:path';
import { usesCache } from '@pitcrew/install';
import { log, ProcessError, run, UserError } from '@pitcrew/toolkit';
import type { Context } from './context.ts';

// Yarn Berry writes these for the runner, and here they would show as text.
const GROUP_MARK = /^::(end)?group::/;
// npm only warns of this, and goes on with files that are cut short.
const DISK_FULL = /TAR_ENTRY_ERROR ENOSPC/;

export interface InstallResult {
  /** The manager said that it went on without an optional package. */
  optionalFailed: boolean;
}

interface Changes {
  command?: string[];
  /** The variables that select our script shell. */
  shellEnv?: Record<string, string>;
}

/** pnpm's store keeps what the dependencies' scripts did, or did not do while held. It must not bring that back. */
export function switchOffSideEffects(context: Context): { flags: string[]; env?: Record<string, string> } {
  const { project, settings, session, sources } = context;
  if (project.manager.name !== 'pnpm' || !usesCache(settings)) return { flags: [] };
  const flags = session.installArgs.length > 0 ? ['--config.side-effects-cache=false'] : [];
  // Only a variable reaches an install that another program starts.
  const mayNest = flags.length === 0 || sources.otherProjectFiles.some((file) => file.endsWith('pnpm-lock.yaml'));
  const variable = `${parseInt(session.version) > 10 ? 'pnpm' : 'npm'}_config_side_effects_cache`;
  return { flags, env: mayNest ? { [variable]: 'false' } : undefined };
}

/** Runs the install command, and names the cause where the manager's own verdict does not. */
export async function runInstall(context: Context, changes: Changes = {}): Promise<InstallResult> {
  const { directory, manager, members, lockfiles, lockText, declared } = context.project;
  const { version } = context.session;
  const { command = context.command } = changes;
  const stale = (detail = '', hint = ''): UserError =>
    new UserError(
      `${path.basename(lockfiles[0] ?? '')} in ${directory} does not match package.json${detail}. ` +
        `Run "${manager.name} install" and commit the lockfile.${hint}`,
    );
  const isFrozen = lockfiles.length > 0 && command.includes('--frozen-lockfile');
  const unlocked = isFrozen && (await manager.findUnlocked?.(members, lockText));
  if (unlocked) throw stale(`: it lacks ${unlocked}`);

  log.info(`Running ${command.join(' ')}`);
  let isFull = false;
  let optionalFailed = false;
  const onOutput = (text: string): void => {
    isFull ||= DISK_FULL.test(text);
    optionalFailed ||= manager.optionalFailure?.test(text) ?? false;
  };
  const off = switchOffSideEffects(context);
  const env = { ...off.env, ...changes.shellEnv };
  const [program = '', ...args] = [...command, ...off.flags];
  try {
    await run(program, args, { cwd: directory, env, omit: GROUP_MARK, onOutput });
  } catch (error) {
    const output = error instanceof ProcessError ? error.result.stdout + error.result.stderr : '';
    const hint = ` If another version than ${manager.name} ${version} wrote it, set "package-manager-version".`;
    if (!isFull) throw manager.staleLockfile.test(output) ? stale('', declared?.version ? '' : hint) : error;
  }
  if (isFull) throw new UserError(`The packages in ${directory} are incomplete: there is no space left on the disk.`);
  return { optionalFailed };
}
