import { cpSync, mkdtempSync, readFileSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import {
  type ActionResolver,
  type Folders,
  foldersOf,
  type JobOptions,
  type JobResult,
  readWorkflow,
  removeFolder,
  repositoryOf,
  runJob,
} from '@pitcrew/runner';
import { type ServiceOptions, type Services, startServices } from '@pitcrew/services';
import { type Files, writeFiles } from './files.ts';

/** A step as in a workflow file. */
export type StepSpec = Record<string, unknown>;

export interface RunOptions extends Partial<Omit<JobOptions, 'connect' | 'resolveAction'>> {
  /** A folder that is copied into the workspace. */
  checkout?: string;
  /** Written into the workspace, after `checkout`. */
  files?: Files;
  /** The folder for each `owner/repo` or `owner/repo@ref` that a step uses, or a function that finds it. */
  actions?: Record<string, string> | ActionResolver;
  permissions?: Record<string, string> | string;
  /** Further keys of the job, such as `env`, `defaults` or `outputs`. */
  job?: Record<string, unknown>;
  cacheMode?: 'none' | 'read' | 'write' | 'write-only';
}

export interface ActionOptions extends RunOptions {
  with?: Record<string, string | number | boolean>;
  before?: StepSpec[];
  after?: StepSpec[];
}

/** The job's result, with the outputs of the action's step in place of the job's own. */
export interface ActionResult extends JobResult {
  /** The time that the action's stages took together. */
  durationMs: number;
}

export interface SandboxOptions extends Omit<ServiceOptions, 'directory'> {
  /** Applied to every run, under that run's own options. */
  defaults?: RunOptions;
}

const ACTION_STEP = 'action';

/**
 * Services, and a machine to run jobs on. Each job starts on empty folders at the same paths, while the services keep
 * what earlier jobs stored. After a job its workspace can be looked at.
 */
export class Sandbox implements AsyncDisposable {
  /** For the test's own files. Jobs leave it alone. */
  readonly directory: string;
  readonly services: Services;
  readonly folders: Folders;
  readonly #defaults: RunOptions;
  #runs = 0;

  private constructor(directory: string, services: Services, defaults: RunOptions) {
    this.directory = directory;
    this.services = services;
    this.#defaults = defaults;
    this.folders = foldersOf(path.join(directory, 'machine'), repositoryOf(defaults.github));
  }

  static async start({ defaults = {}, ...options }: SandboxOptions = {}): Promise<Sandbox> {
    const directory = realpathSync(mkdtempSync(path.join(tmpdir(), 'pitcrew-')));
    const services = await startServices({ ...options, directory: path.join(directory, 'services') });
    return new Sandbox(directory, services, defaults);
  }

  /** Runs steps as one job. `$/` in them means the current directory, unless `repositoryFolder` is given. */
  async runSteps(steps: StepSpec[], runOptions: RunOptions = {}): Promise<JobResult> {
    const options = this.#withDefaults(runOptions);
    const { checkout, files = {}, actions = {}, permissions, cacheMode } = options;
    const job = { 'runs-on': 'local', permissions, ...options.job, steps };
    const content = JSON.stringify({ on: 'push', jobs: { test: job } }, null, 2);
    const [definition] = readWorkflow(content, 'test.yml').jobs;
    if (!definition) throw new Error('The workflow has no job.');

    return runJob(definition, {
      root: path.join(this.directory, 'machine'),
      repositoryFolder: process.cwd(),
      ...options,
      resolveAction:
        typeof actions === 'function' ? actions : (name, ref) => actions[`${name}@${ref}`] ?? actions[name],
      connect: (identity) => this.services.connect({ ...identity, cacheMode }),
      async prepare(folders) {
        if (checkout) cpSync(checkout, folders.workspace, { recursive: true, verbatimSymlinks: true });
        writeFiles(folders.workspace, files);
        await options.prepare?.(folders);
      },
    });
  }

  /** Runs the action in `folder`, relative to the repository's, as the step with the id `action`. */
  async runAction(folder: string, options: ActionOptions = {}): Promise<ActionResult> {
    const { before = [], after = [] } = options;
    const { repositoryFolder = process.cwd() } = { ...this.#defaults, ...options };
    const relative = path.relative(repositoryFolder, path.resolve(repositoryFolder, folder)).replaceAll(path.sep, '/');
    const step = { id: ACTION_STEP, uses: `$/${relative || '.'}`, with: options.with };
    const result = await this.runSteps([...before, step, ...after], options);
    const stages = result.steps.filter(({ id }) => id === ACTION_STEP);
    return {
      ...result,
      outputs: stages.find(({ stage }) => stage === 'main')?.outputs ?? {},
      durationMs: stages.reduce((sum, { durationMs }) => sum + durationMs, 0),
    };
  }

  /** A path in the workspace. */
  path(...names: string[]): string {
    return path.resolve(this.folders.workspace, ...names);
  }

  read(...names: string[]): string {
    return readFileSync(this.path(...names), 'utf8');
  }

  async close(): Promise<void> {
    await this.services.close();
    removeFolder(this.directory);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #withDefaults(options: RunOptions): RunOptions {
    const defaults = this.#defaults;
    const run = String(++this.#runs);
    return {
      ...defaults,
      ...options,
      env: { ...defaults.env, ...options.env },
      github: { run_id: run, run_number: run, ...defaults.github, ...options.github },
      // The Node that runs the test is the job's Node too, whatever else the machine has.
      path: [...(options.path ?? []), ...(defaults.path ?? []), path.dirname(process.execPath)],
    };
  }
}

/** Runs an action once, in a sandbox of its own. */
export async function runAction(folder: string, options?: ActionOptions): Promise<ActionResult> {
  const sandbox = await Sandbox.start();
  try {
    return await sandbox.runAction(folder, options);
  } finally {
    await sandbox.close();
  }
}
