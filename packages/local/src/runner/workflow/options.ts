import type { JobOptions } from '../job/options.ts';
import type { SourceOptions } from '../remote/resolver.ts';
import type { WorkflowEvent, WorkflowResult } from './results.ts';

type SharedWithJobs = 'connect' | 'github' | 'secrets' | 'env' | 'path' | 'debug' | 'signal' | 'copyActions';

export interface WorkflowOptions extends Pick<JobOptions, SharedWithJobs>, SourceOptions {
  /** Where jobs run: `machine`, `machine-2` and so on are made in it. The same folder gives the same paths. */
  root: string;
  /** Where this attempt keeps its copy of the repository, and each job's folders once the job has ended. */
  directory: string;
  /** The project: a git work tree, taken with its uncommitted changes, or any other folder. */
  checkout?: string;
  /** A local git repository that checkouts come from and that pushes go to, in place of a private copy of `checkout`. */
  origin?: string;
  /** The folder that `$/` means. `checkout` by default. */
  repositoryFolder?: string;
  /** For `workflow_dispatch` and `workflow_call`. */
  inputs?: Record<string, string | number | boolean>;
  vars?: Record<string, string>;
  /** Runs only these jobs and those that they need. */
  jobs?: string[];
  /** For `paths` filters, in place of what git says. */
  changedFiles?: string[];
  /** Starts the workflow whatever its `on` says. */
  ignoreFilters?: boolean;
  /** With no event named, takes the first of the workflow's that starts it here, where it would take `push`. */
  pickEvent?: boolean;
  /** Runs only the matrix jobs that have, for each of these keys that they have, one of its values. */
  matrix?: Record<string, string[]>;
  /** Also runs the jobs whose `runs-on` names another operating system. */
  allSystems?: boolean;
  /** Asked before a job with an `environment` starts. */
  approve?: (environment: string, job: string) => Promise<boolean>;
  /** Starts no job, and takes each as passed for the sake of those that need it. */
  dryRun?: boolean;
  /** Of the GitHub API that `connect` gives jobs, for the URLs in the event. */
  apiUrl?: string;
  /** How many jobs run at once. The number of cores by default, but at least 4. */
  parallel?: number;
  /** An earlier attempt. Its passed jobs are kept, unless they need one that runs again. */
  previous?: Pick<WorkflowResult, 'runId' | 'attempt' | 'jobs'>;
  onEvent?: (event: WorkflowEvent) => void;
}
