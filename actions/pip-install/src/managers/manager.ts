import path from 'node:path';
import { digest } from '@pitcrew/install';
import { job } from '@pitcrew/toolkit';
import type { Release } from '../distributions.ts';
import type { Settings } from '../interface.ts';
import type { Project } from '../project.ts';
import type { Interpreter } from '../python.ts';
import type { Requirements } from '../requirements.ts';

export interface Context {
  project: Project;
  settings: Settings;
  credentials: string[];
  /** What the install's arguments lead to, for a project without a lockfile. */
  requirements?: Requirements;
  /** The interpreter that the input `python` names. */
  python?: Interpreter;
  /** That one, or else the first on PATH. uv does without. */
  jobPython: Promise<Interpreter>;
}

/** A project's manager, ready to be called. */
export interface Manager {
  version: string;
  interpreter: Interpreter;
  /** Where the environment is if there is one already, as far as that is known without asking. */
  usualEnvironment: string;
  /** The folder in which it keeps the environments of all projects, if it has one. */
  findEnvironments?(): Promise<string>;
  /** How it says that the lockfile does not match the project. */
  staleLockfile?: RegExp;
  /** Whether it runs after a restore even if no package is missing, for what it does outside the environment. */
  alwaysRuns?: boolean;
  /** Why its environment cannot be cached, if it cannot. An install may find a reason too. */
  obstacle?: string;
  findStore(): Promise<string[]>;
  /**
   * Makes one call of the install command, and returns the environment's folder.
   * @param restored an environment from the cache, which lacks the project's own packages
   */
  install(args: string[], restored?: string): Promise<string>;
  /** What that call would leave in a new environment. */
  resolve?(args: string[]): Promise<Release[]>;
}

/** An environment that an earlier step activated is not this project's. */
export const NO_ACTIVE_ENVIRONMENT = { VIRTUAL_ENV: undefined };

/** For projects without a lockfile. Outside the workspace, so that linters and `git add` do not see it. */
export function environmentFor({ directory }: Project): string {
  return path.join(job.temp, `venv-${digest(path.relative(job.workspace, directory), 8)}`);
}
