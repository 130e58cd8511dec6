import type { PullRequest } from '@pitcrew/local/payloads';
import type { Value } from '../expressions/evaluate.ts';
import type { JobEvent } from '../results.ts';
import type { GitHubContext, GitHubOptions } from './contexts.ts';
import type { Folders } from '../machine/folders.ts';

/** Stands for `GITHUB_TOKEN` in the secrets that are passed to a job, which has no token until it starts. */
export const OWN_TOKEN = '<the token of this job>';

/** How a job reaches the services. */
export interface ServiceConnection {
  actionEnv: Record<string, string>;
  stepEnv: Record<string, string>;
  githubToken: string;
  apiUrl: string;
  graphqlUrl?: string;
  secrets: string[];
  /** The job's calls to GitHub's API that were not served, since this was last asked. */
  takeUnservedCalls?(): string[];
  close(): void;
}

/** What the services are told of a job. */
export interface Caller {
  github: GitHubContext;
  permissions: Record<string, string>;
  environment?: string;
  jobWorkflowRef?: string;
  cacheMode?: string;
  /** The pull request that the run is for. */
  pullRequest?: PullRequest;
}

/** Takes the place of an action that cannot work on this machine, such as actions/checkout. */
export type MockAction = (call: {
  inputs: Record<string, string>;
  folders: Folders;
  outputs: Record<string, string>;
  log: (line: string) => void;
  warn: (message: string) => void;
  /** The variables that a process of this step would get. */
  env: Record<string, string>;
  /** Puts a folder first on PATH for later steps. */
  addPath: (folder: string) => void;
  /** Sets a variable for later steps. */
  exportVariable: (name: string, value: string) => void;
  /** Has the job's line in the summary say what is not as on GitHub, such as "Python 3.11.7 in place of 3.8". */
  reportDifference: (text: string) => void;
  signal: AbortSignal;
}) => Promise<void> | void;

/** Finds `owner/repo@ref`: the folder that holds that repository, or a mock. */
export type ActionResolver = (
  repository: string,
  ref: string,
) => Promise<string | MockAction | undefined> | string | MockAction | undefined;

export interface JobOptions {
  /** The folder that the job's home, workspace and temp are made in. It is emptied first. */
  root: string;
  /** The folder that `$/` means in the job's own steps. */
  repositoryFolder?: string;
  resolveAction?: ActionResolver;
  /** Runs each action from a copy for the job, without the files that git ignores. */
  copyActions?: boolean;
  /** Called before the first step, to put files in place. */
  prepare?: (folders: Folders) => Promise<void> | void;
  connect?: (job: Caller) => Promise<ServiceConnection>;
  /** For a job of a reusable workflow: that workflow, as `owner/repo/path@ref`. */
  jobWorkflowRef?: string;
  github?: GitHubOptions;
  secrets?: Record<string, string>;
  /** `vars`, `inputs`, `needs`, `matrix` and `strategy`. */
  contexts?: Record<string, Value>;
  /** Variables of the machine itself, below those of the workflow. */
  env?: Record<string, string>;
  /** Folders ahead of the machine's own on PATH. */
  path?: string[];
  debug?: boolean;
  /** Cancels the job. */
  signal?: AbortSignal;
  onEvent?: (event: JobEvent) => void;
}
