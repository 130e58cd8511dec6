import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import {
  createResolver,
  type Folders,
  foldersOf,
  type JobResult,
  pitcrewFolder,
  readSource,
  readWorkflow,
  repositoryOf,
  runJob,
  runWorkflow,
  type SourceOptions,
} from '@pitcrew/local/runner';
import { type Services, startServices } from '@pitcrew/local/services';
import { removeTree } from '@pitcrew/toolkit';
import { writeFiles } from './files.ts';
import type {
  ActionOptions,
  ActionResult,
  RunOptions,
  SandboxOptions,
  StepSpec,
  WorkflowRun,
  WorkflowRunOptions,
} from './options.ts';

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
    const { checkout, files = {}, permissions, cacheMode } = options;
    const job = { 'runs-on': 'local', permissions, ...options.job, steps };
    const content = JSON.stringify({ on: 'push', jobs: { test: job } }, null, 2);
    const [definition] = readWorkflow(content, 'test.yml').jobs;
    if (!definition) throw new Error('The workflow has no job.');

    return runJob(definition, {
      root: path.join(this.directory, 'machine'),
      repositoryFolder: process.cwd(),
      ...options,
      resolveAction: createResolver({ ...this.#sources(), ...options }, () => undefined),
      connect: (identity) => this.services.connect({ ...identity, cacheMode: cacheMode ?? identity.cacheMode }),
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

  /**
   * Runs a whole workflow: a file, in the project or else relative to the current directory, or the same as an object.
   * Jobs start on an empty workspace and check the project out. Each job's `folders` can be looked at afterwards.
   */
  runWorkflow(workflow: string | object, options: WorkflowRunOptions = {}): Promise<WorkflowRun> {
    return this.#attempt(workflow, this.#withDefaults(options));
  }

  async #attempt(workflow: string | object, options: WorkflowRunOptions): Promise<WorkflowRun> {
    const { files, cacheMode, origin } = options;
    const directory = mkdtempSync(path.join(this.directory, 'run-'));
    let checkout = options.checkout && path.resolve(options.checkout);
    if (files) {
      const project = path.join(directory, 'project');
      mkdirSync(project);
      if (checkout) cpSync(checkout, project, { recursive: true, verbatimSymlinks: true });
      writeFiles(project, files);
      checkout = project;
    }

    let source = { content: JSON.stringify(workflow, null, 2), file: '.github/workflows/test.yml' };
    if (typeof workflow === 'string') {
      const folder = checkout && existsSync(path.resolve(checkout, workflow)) ? checkout : process.cwd();
      const file = path.resolve(folder, workflow);
      source = { content: readSource(file), file: path.relative(folder, file).replaceAll(path.sep, '/') };
    }
    const result = await runWorkflow(source.content, source.file, {
      ...this.#sources(),
      repositoryFolder: process.cwd(),
      ...options,
      checkout,
      root: this.directory,
      apiUrl: this.services.apiUrl,
      directory,
      connect: (identity) => this.services.connect({ ...identity, cacheMode: cacheMode ?? identity.cacheMode }),
    });
    return {
      ...result,
      rerunFailed: (changes = {}) => {
        // The branch may have moved on since, and a re-run is of the same commit.
        const github = { ...options.github, ...(origin && { sha: result.sha }), ...changes.github };
        const env = { ...this.#defaults.env, ...(changes.env ?? options.env) };
        return this.#attempt(workflow, { ...options, ...changes, github, env, previous: result });
      },
    };
  }

  /** A path in the workspace of `runSteps` and `runAction`. */
  path(...names: string[]): string {
    return path.resolve(this.folders.workspace, ...names);
  }

  read(...names: string[]): string {
    return readFileSync(this.path(...names), 'utf8');
  }

  async close(): Promise<void> {
    await this.services.close();
    removeTree(this.directory);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #sources(): SourceOptions {
    return { pitcrewFolder: pitcrewFolder(), actionStore: path.join(this.directory, 'fetched-actions') };
  }

  #withDefaults<Options extends RunOptions | WorkflowRunOptions>(options: Options): Options {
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
