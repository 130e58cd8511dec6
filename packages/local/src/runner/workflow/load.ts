import path from 'node:path';
import { located, UnsupportedError, WorkflowError } from '../errors.ts';
import { literal } from '../expressions/evaluate.ts';
import { readSource } from '../files/source.ts';
import type { Step } from '../files/steps.ts';
import { entriesOf, field, textField } from '../files/tokens.ts';
import { type JobDefinition, readWorkflow, type Workflow } from '../files/workflow.ts';
import type { ActionResolver } from '../job/options.ts';
import { permissionsOf } from '../job/permissions.ts';
import { isLocal, type LoadedAction, type Origin, parseRemote, Planner } from '../job/plan.ts';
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
  /** By job id: why one of its actions cannot run here. */
  unsupported: Map<string, string>;
}

/** Where a workflow was read from. */
interface Place {
  origin: Origin;
  reference: string;
  /** What `./` means in a job's `uses`. */
  localFolder?: string;
}

/** Reads all that a workflow calls and uses, so that mistakes and unsupported actions are known before it starts. */
export class Loader {
  readonly #resolve: ActionResolver;
  readonly #planner: Planner;
  /** For each action, why it cannot run here. */
  readonly #checked = new Map<string, string | undefined>();

  /** @param checkout where `./` actions are likely to be, once a job has checked it out */
  constructor(resolve: ActionResolver, checkout: string) {
    this.#resolve = resolve;
    this.#planner = new Planner(checkout, resolve);
  }

  async load(workflow: Workflow, place: Place, level = 1): Promise<LoadedWorkflow> {
    const called = new Map<string, LoadedWorkflow>();
    const unsupported = new Map<string, string>();
    for (const job of workflow.jobs) {
      try {
        if (job.call) called.set(job.id, await this.#loadCalled(job, job.call, place, level + 1));
      } catch (error) {
        throw located(job.position, error);
      }
      const reason = await this.#findUnsupported(job.steps, place.origin);
      if (reason) unsupported.set(job.id, reason);
    }
    return { ...workflow, origin: place.origin, reference: place.reference, called, unsupported };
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
    // Names that an expression gives are checked when the job starts.
    if (!names('with').some((key) => key.includes('${{')))
      checkNames('input', field(settings, 'inputs'), names('with'));
    if (textField(call.secrets) !== 'inherit') checkNames('secret', field(settings, 'secrets'), names('secrets'));
    for (const job of workflow.jobs) {
      job.permissions ??= caller.permissions;
      job.cacheMode ??= caller.cacheMode;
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

  async #findUnsupported(steps: Step[], origin: Origin): Promise<string | undefined> {
    let first: string | undefined;
    for (const step of steps.filter(({ uses }) => uses)) {
      const id = `${origin.folder} ${step.uses}`;
      if (!this.#checked.has(id)) {
        // Set first, for a composite that uses itself.
        this.#checked.set(id, undefined);
        this.#checked.set(id, await this.#check(step, origin));
      }
      first ??= this.#checked.get(id);
    }
    return first;
  }

  async #check(step: Step, origin: Origin): Promise<string | undefined> {
    const { uses = '' } = step;
    try {
      if (!isLocal(step) && !/^(\$\/|docker:)/.test(uses)) parseRemote(uses);
    } catch (error) {
      throw located(step.position, error);
    }
    let action: LoadedAction;
    try {
      action = await this.#planner.load(step, origin);
    } catch (error) {
      // An action that cannot be found fails only the job that uses it, and that job may be skipped.
      return error instanceof UnsupportedError ? error.message : undefined;
    }
    return action.kind === 'composite' ? this.#findUnsupported(action.steps, action.origin) : undefined;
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
