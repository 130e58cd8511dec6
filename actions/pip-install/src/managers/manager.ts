import path from 'node:path';
import { digest } from '@pitcrew/install';
import { job } from '@pitcrew/toolkit';
import type { Settings } from '../interface.ts';
import type { Project } from '../project.ts';
import type { Interpreter } from '../python.ts';

export interface Context {
  project: Project;
  settings: Settings;
  credentials: string[];
}

/** A project's manager, ready to be called. */
export interface Manager {
  version: string;
  interpreter: Interpreter;
  /** Where the environment is if there is one already, as far as that is known without asking. */
  usualEnvironment: string;
  /** How it says that the lockfile does not match the project. */
  staleLockfile?: RegExp;
  findStore(): Promise<string[]>;
  /** Installs what is missing. Returns the environment's folder. */
  install(): Promise<string>;
}

/** An environment that an earlier step activated is not this project's. */
export const NO_ACTIVE_ENVIRONMENT = { VIRTUAL_ENV: undefined };

/** For projects without a lockfile. Outside the workspace, where no linter or `git add` trips over it. */
export function environmentFor({ directory }: Project): string {
  return path.join(job.temp, `venv-${digest(path.relative(job.workspace, directory), 8)}`);
}
