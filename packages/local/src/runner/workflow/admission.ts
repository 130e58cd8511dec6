// Which of the jobs that GitHub would start do not start here.
import { isBasicExpression } from '@actions/workflow-parser';
import { WorkflowError } from '../errors.ts';
import { evaluate, evaluateText, isRecord, type Scope, type Value } from '../expressions/evaluate.ts';
import type { Step } from '../files/steps.ts';
import type { JobDefinition } from '../files/workflow.ts';
import { findUnsupported } from '../job/unsupported.ts';
import type { WorkflowOptions } from './options.ts';
import type { NotRun } from './results.ts';
import type { Leg } from './strategy.ts';

const SYSTEMS = [
  { platform: 'linux', name: 'Linux', label: /ubuntu|linux/i },
  { platform: 'darwin', name: 'macOS', label: /macos/i },
  { platform: 'win32', name: 'Windows', label: /windows/i },
];

/** The operating system that `runs-on` names, if it is not this machine's. */
export function otherSystemOf(job: JobDefinition, scope: Scope): string | undefined {
  const labels = JSON.stringify(evaluate(job.runsOn, scope));
  const named = SYSTEMS.filter(({ label }) => label.test(labels));
  return named.some(({ platform }) => platform === process.platform) ? undefined : named[0]?.name;
}

/** A key may lead into a mapping, as `target.os` does. */
export function matrixValue({ matrix }: Pick<Leg, 'matrix'>, key: string): string | undefined {
  let value: Value | undefined = matrix;
  for (const part of key.toLowerCase().split('.')) {
    value = isRecord(value) ? Object.entries(value).find(([name]) => name.toLowerCase() === part)?.[1] : undefined;
  }
  return typeof value === 'object' ? JSON.stringify(value) : value?.toString();
}

/** The legs that `--matrix` leaves out. It is an error to leave out all. */
export function leftOutLegs(legs: Leg[], filter: WorkflowOptions['matrix'] = {}): Set<Leg> {
  const wanted = Object.entries(filter);
  const differs = (leg: Leg): boolean =>
    wanted.some(([key, values]) => ![undefined, ...values].includes(matrixValue(leg, key)));
  const leftOut = new Set(legs.filter(differs));
  if (leftOut.size < legs.length) return leftOut;
  const known = wanted.flatMap(([key]) =>
    legs.flatMap((leg) => (matrixValue(leg, key) ? `${key}=${matrixValue(leg, key)}` : [])),
  );
  throw new WorkflowError(`--matrix matches none of its jobs, which have ${[...new Set(known)].join(', ')}.`);
}

function stepName(step: Step, scope: Scope): string {
  const template = step.name ?? step.run;
  let text: string;
  try {
    text = evaluateText(template, scope);
  } catch {
    // It needs what only a running job knows.
    text = template && isBasicExpression(template) ? (template.source ?? template.toString()) : '';
  }
  const [line] = (text.trim() || (step.uses ?? '')).split('\n');
  return `${step.name ? '' : 'Run '}${line}${step.condition === 'success()' ? '' : ' (has a condition)'}`;
}

/** @param unsupportedAction what is wrong with an action that the job uses */
export async function whyNotRun(
  job: JobDefinition,
  { scope, name }: Leg,
  options: WorkflowOptions,
  unsupportedAction: string | undefined,
): Promise<NotRun | undefined> {
  const system = otherSystemOf(job, scope);
  if (system && !options.allSystems) return { kind: 'other-system', reason: `it is for ${system}` };
  const unsupported = findUnsupported(job, scope) ?? unsupportedAction;
  if (unsupported) return { kind: 'unsupported', reason: unsupported.replace(/\.$/, '') };

  const environment = evaluateText(job.environment, scope);
  if (options.dryRun) {
    const reason = `it would run${environment ? `, in the environment "${environment}"` : ''}`;
    return { kind: 'dry-run', reason, steps: job.steps.map((step) => stepName(step, scope)) };
  }
  const isDeclined = environment && options.approve && !(await options.approve(environment, name));
  return isDeclined ? { kind: 'declined', reason: `the environment "${environment}" was not approved` } : undefined;
}
