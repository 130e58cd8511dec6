import path from 'node:path';
import { located, UnsupportedError, WorkflowError } from '../errors.ts';
import { type CompositeAction, type NodeAction, readAction } from '../files/action.ts';
import type { Step } from '../files/steps.ts';
import type { ActionCopies } from './action-copies.ts';
import type { ActionResolver, MockAction } from './options.ts';
import { findUnsupportedStep } from './unsupported.ts';

const MAX_DEPTH = 9;

/** The repository that a step was written in. */
export interface Origin {
  folder?: string;
  /** Whether the folder is the job's copy, which lacks what git ignores. */
  isCopy?: boolean;
  repository: string;
  ref: string;
}

export type LoadedAction =
  | (NodeAction & { origin: Origin })
  | (CompositeAction & { origin: Origin; children: PlannedStep[] })
  | { kind: 'mock'; run: MockAction };

/** A step with what lasts from its pre stage to its post stage. */
export interface PlannedStep {
  step: Step;
  origin: Origin;
  /** Not yet known for `uses: ./…`, which is read when its turn comes. */
  action?: LoadedAction;
  state: Record<string, string>;
  /** For a composite: the `steps` context of its own steps. */
  innerSteps: Record<string, unknown>;
}

export function isLocal({ uses }: Step): boolean {
  return /^\.[\\/]/.test(uses ?? '');
}

export function parseRemote(uses: string): { repository: string; subfolder: string; ref: string } {
  const [, repository, subfolder = '', ref] = /^(\w[\w.-]*\/(?!\.\.?[/@])[\w.-]+)(\/[^@]*)?@(.+)$/.exec(uses) ?? [];
  if (!repository || !ref) throw new WorkflowError(`"${uses}" is not of the form owner/repo[/path]@ref.`);
  return { repository, subfolder, ref };
}

/** Finds and reads the actions that steps use. */
export class Planner {
  readonly #workspace: string;
  readonly #resolve: ActionResolver | undefined;
  readonly #copies: ActionCopies | undefined;

  /** @param copies without it, actions run where they are */
  constructor(workspace: string, resolve: ActionResolver | undefined, copies?: ActionCopies) {
    this.#copies = copies;
    this.#workspace = workspace;
    this.#resolve = resolve;
  }

  async plan(steps: Step[], origin: Origin, depth = 0): Promise<PlannedStep[]> {
    const planned: PlannedStep[] = [];
    for (const step of steps) {
      const action = step.uses && !isLocal(step) ? await this.load(step, origin, depth) : undefined;
      planned.push({ step, origin, action, state: {}, innerSteps: {} });
    }
    return planned;
  }

  async load(step: Step, from: Origin, depth = 0): Promise<LoadedAction> {
    try {
      return await this.#load(step, from, depth);
    } catch (error) {
      throw located(step.position, error);
    }
  }

  async #load(step: Step, from: Origin, depth: number): Promise<LoadedAction> {
    const found = await this.#locate(step, from);
    if (typeof found === 'function') return { kind: 'mock', run: found };
    const { directory, origin } = found;
    const action = readAction(directory);
    if (action.kind === 'node') return { ...action, origin };
    const unsupported = findUnsupportedStep(action.steps);
    if (unsupported) throw new UnsupportedError(unsupported);
    if (depth >= MAX_DEPTH) throw new WorkflowError(`Composites nest at most ${MAX_DEPTH} deep.`);
    return { ...action, origin, children: await this.plan(action.steps, origin, depth + 1) };
  }

  async #locate(step: Step, from: Origin): Promise<MockAction | { directory: string; origin: Origin }> {
    const uses = step.uses ?? '';
    if (isLocal(step)) return { directory: path.join(this.#workspace, uses), origin: from };
    if (uses.startsWith('$/')) {
      if (!from.folder) throw new Error(`"${uses}" needs the folder of the workflow's repository.`);
      return this.#within({ ...from, folder: from.folder }, uses.slice(2));
    }
    if (uses.startsWith('docker://')) throw new UnsupportedError('Docker actions are not supported.');
    const { repository, subfolder, ref } = parseRemote(uses);
    const folder = await this.#resolve?.(repository, ref);
    if (!folder) throw new Error(`There is no folder for ${repository}@${ref}.`);
    if (typeof folder === 'function') return folder;
    return this.#within({ folder, repository, ref }, subfolder);
  }

  async #within(
    origin: Origin & { folder: string },
    subfolder: string,
  ): Promise<{ directory: string; origin: Origin }> {
    const folder = (await this.#copies?.of(origin.folder)) ?? origin.folder;
    return { directory: path.join(folder, subfolder), origin: { ...origin, folder, isCopy: Boolean(this.#copies) } };
  }
}
