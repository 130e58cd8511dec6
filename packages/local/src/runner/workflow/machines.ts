import { mkdirSync, renameSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { JobDefinition } from '../files/workflow.ts';
import { repositoryOf } from '../job/contexts.ts';
import { foldersOf } from '../machine/folders.ts';
import type { JobOptions } from '../job/options.ts';
import { runJob } from '../job/run-job.ts';
import type { WorkflowOptions } from './options.ts';
import type { WorkflowJob } from './results.ts';
import { Slots } from './slots.ts';

type Ran = Omit<WorkflowJob, 'id' | 'key' | 'name' | 'matrix' | 'conclusion' | 'attempt'>;

/**
 * The places where jobs run. A job takes the first that is free, and its folders are moved away when it ends: so
 * jobs that follow each other have the same paths, as on GitHub, and cache entries for absolute paths fit them all.
 */
export class Machines {
  readonly #options: WorkflowOptions;
  readonly #slots: Slots;
  #started = 0;

  constructor(options: WorkflowOptions) {
    this.#options = options;
    this.#slots = new Slots(options.parallel ?? Math.max(4, availableParallelism()));
  }

  /** Undefined if the job was cancelled while it waited. */
  run(name: string, definition: JobDefinition, options: Omit<JobOptions, 'root'>): Promise<Ran | undefined> {
    return this.#slots.use(async (slot) => {
      if (options.signal?.aborted) return undefined;
      const { root: parent, directory, onEvent } = this.#options;
      const root = path.join(parent, slot === 1 ? 'machine' : `machine-${slot}`);
      const kept = path.join(directory, `${++this.#started}-${slugOf(name)}`);
      const started = performance.now();
      onEvent?.({ type: 'job-start', job: name });
      const result = await runJob(definition, {
        ...options,
        root,
        onEvent: (event) => onEvent?.({ ...event, job: name }),
      });
      mkdirSync(directory, { recursive: true });
      renameSync(root, kept);
      const folders = foldersOf(kept, repositoryOf(options.github));
      return { ...result, folders, durationMs: performance.now() - started };
    });
  }
}

/** A job's name as part of a file's. */
export function slugOf(name: string): string {
  return (name.match(/\w+/g) ?? ['job']).join('-').slice(0, 60);
}
