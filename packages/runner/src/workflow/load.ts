import path from 'node:path';
import { located, UnsupportedError, WorkflowError } from '../errors.ts';
import { literal } from '../expressions/evaluate.ts';
import { readSource } from '../files/source.ts';
import type { Step } from '../files/steps.ts';
import { entriesOf, field, textField } from '../files/tokens.ts';
import { type JobDefinition, readWorkflow, type Workflow } from '../files/workflow.ts';
import type { ActionResolver } from '../job/options.ts';
import { permissionsOf } from '../job/permissions.ts';
import { isLocal, type Origin, parseRemote, Planner } from '../job/plan.ts';
import { checkNames } from './inputs.ts';

const MAX_LEVELS = 10;
const LEVELS = ['none', 'read', 'write'];

/** A workflow with the reusable workflows that its jobs call. */
export interface LoadedWorkflow extends Workflow {
  origin: Origin;
  /** `owner/repo/path@ref` */
  reference: string;
  /** By the id of the calling job. */
  called: Map<string, LoadedWorkflow>;
}

/** Where a workflow was read from. */
interface Place {
  origin: Origin;
  reference: string;
  /** What `./` means in a job's `uses`. */
  localFolder?: string;
}

/** Reads all that a workflow calls and uses, so that a mistake or something unsupported stops it before it starts. */
export class Loader {
  readonly #resolve: ActionResolver;
  readonly #planner: Planner;
  readonly #checked = new Set<string>();

  /** @param checkout where `./` actions are likely to be, once a job has checked it out */
  constructor(resolve: ActionResolver, checkout: string) {
    this.#resolve = resolve;
    this.#planner = new Planner(checkout, resolve);
  }

  async load(workflow: Workflow, place: Place, level = 1): Promise<LoadedWorkflow> {
    const called = new Map<string, LoadedWorkflow>();
    for (const job of workflow.jobs) {
      try {
        if (job.call) called.set(job.id, await this.#loadCalled(job, job.call, place, level + 1));
      } catch (error) {
        throw located(job.position, error);
      }
      await this.#checkSteps(job.steps, place.origin);
    }
    return { ...workflow, origin: place.origin, reference: place.reference, called };
  }

  async #loadCalled(
    caller: JobDefinition,
    call: NonNullable<JobDefinition['call']>,
    from: Place,
    level: number,
  ): Promise<LoadedWorkflow> {
    if (level > MAX_LEVELS) throw new WorkflowError(`Reusable workflows nest at most ${MAX_LEVELS} deep.`);
    const { file, place } = await this.#locate(call.uses, from);
    const name = call.uses.replace(/^[.$]\//, '');
    const workflow = readWorkflow(readSource(file, name), name);
    if (!workflow.triggers.has('workflow_call')) throw new WorkflowError(`${name} has no "on: workflow_call".`);

    const settings = workflow.triggers.get('workflow_call');
    const names = (key: 'with' | 'secrets'): string[] => entriesOf(call[key]).map(([name]) => name);
    checkNames('input', field(settings, 'inputs'), names('with'));
    if (textField(call.secrets) !== 'inherit') checkNames('secret', field(settings, 'secrets'), names('secrets'));
    for (const job of workflow.jobs) {
      job.permissions ??= caller.permissions;
      checkPermissions(job, caller);
    }
    return this.load(workflow, place, level);
  }

  async #locate(uses: string, from: Place): Promise<{ file: string; place: Place }> {
    if (/^[.$]\//.test(uses)) {
      const folder = (uses.startsWith('.') && from.localFolder) || from.origin.folder;
      if (!folder) throw new WorkflowError(`"${uses}" needs the folder of the workflow's repository.`);
      const reference = from.reference.replace(/^([^/]+\/[^/]+)\/[^@]*/, (_, name: string) => name + uses.slice(1));
      return { file: path.join(folder, uses.slice(2)), place: { ...from, reference } };
    }
    const { repository, subfolder, ref } = parseRemote(uses);
    const folder = await this.#resolve(repository, ref);
    if (typeof folder !== 'string') throw new WorkflowError(`There is no folder for ${repository}@${ref}.`);
    return { file: path.join(folder, subfolder), place: { origin: { folder, repository, ref }, reference: uses } };
  }

  async #checkSteps(steps: Step[], origin: Origin): Promise<void> {
    for (const step of steps) {
      const id = `${origin.folder} ${step.uses}`;
      if (!step.uses || this.#checked.has(id)) continue;
      this.#checked.add(id);
      try {
        if (!isLocal(step) && !/^(\$\/|docker:)/.test(step.uses)) parseRemote(step.uses);
      } catch (error) {
        throw located(step.position, error);
      }
      const action = await this.#planner.load(step, origin).catch((error: unknown) => {
        // An action that cannot be found fails only the job that uses it, and that job may be skipped.
        if (error instanceof UnsupportedError) throw error;
      });
      if (action?.kind === 'composite') await this.#checkSteps(action.steps, action.origin);
    }
  }
}

function checkPermissions(job: JobDefinition, caller: JobDefinition): void {
  const allowed = permissionsOf(literal(caller.permissions));
  for (const [scope, level] of Object.entries(permissionsOf(literal(job.permissions)))) {
    const limit = allowed[scope] ?? 'none';
    if (LEVELS.indexOf(level) > LEVELS.indexOf(limit)) {
      throw new WorkflowError(
        `The called job "${job.id}" asks for "${scope}: ${level}", but is only allowed "${scope}: ${limit}".`,
      );
    }
  }
}
