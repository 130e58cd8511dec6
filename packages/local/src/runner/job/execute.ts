import { randomUUID } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { defaultShell, isOnPath, shellCall } from '@pitcrew/toolkit';
import { WorkflowError } from '../errors.ts';
import { evaluateText, evaluateTexts, type Scope } from '../expressions/evaluate.ts';
import type { NodeAction, Stage } from '../files/action.ts';
import { StepChannel } from '../output/step-channel.ts';
import type { StepReport } from '../output/step-report.ts';
import { actionNode } from '../runtimes/action-node.ts';
import { variablesOf } from './contexts.ts';
import type { Frame, JobState } from './job-state.ts';
import type { MockAction } from './options.ts';
import type { Origin, PlannedStep } from './plan.ts';
import type { Launch } from './processes.ts';

/** One stage of one step, about to start. */
export interface Execution {
  job: JobState;
  frame: Frame;
  planned: PlannedStep;
  scope: Scope;
  report: StepReport;
  outputs: Record<string, string>;
  interrupt: AbortSignal;
}

/** Runs a `run:` step, and tells whether it passed. */
export function runScript(execution: Execution): Promise<boolean> {
  const { job, frame, planned, scope } = execution;
  const { step } = planned;
  const defaults = frame.composite ? undefined : job.definition;
  const env = environmentOf(execution);
  const shell =
    evaluateText(step.shell ?? defaults?.defaultShell, scope) ||
    defaultShell(process.platform, (program) => isOnPath(program, env.PATH ?? ''));
  const call = shellCall(shell, evaluateText(step.run, scope), path.join(job.machine.temp, randomUUID()));
  const folder = evaluateText(step.workingDirectory ?? defaults?.defaultWorkingDirectory, scope);
  const cwd = path.resolve(job.machine.workspace, folder);
  if (!existsSync(cwd)) throw new WorkflowError(`The working directory ${cwd} does not exist.`);
  writeFileSync(call.file, call.content);
  return launch(execution, { ...call, cwd, env });
}

/** Runs one stage of a JavaScript action with the runner's own Node, and tells whether it passed. */
export async function runNodeAction(
  execution: Execution,
  action: NodeAction & { origin: Origin },
  stage: Stage,
  inputs: Record<string, string>,
): Promise<boolean> {
  const { job, planned } = execution;
  const script = path.join(action.directory, action.scripts[stage] ?? '');
  if (!existsSync(script)) {
    const hint = action.origin.isCopy ? '. As on GitHub, an action lacks the files that git ignores.' : '';
    throw new WorkflowError(`File not found: '${script}'${hint}`);
  }
  const env: Record<string, string> = {
    ...environmentOf(execution),
    ...job.connection?.actionEnv,
    GITHUB_ACTION_REPOSITORY: action.origin.repository,
    GITHUB_ACTION_REF: action.origin.ref,
  };
  for (const [name, value] of Object.entries(inputs)) env[`INPUT_${name.replaceAll(' ', '_').toUpperCase()}`] = value;
  for (const [name, value] of Object.entries(planned.state)) env[`STATE_${name}`] = value;
  const command = await actionNode((line) => execution.report.write(line));
  return launch(execution, { command, args: [script], cwd: job.machine.workspace, env });
}

export async function runMockAction(execution: Execution, mock: MockAction): Promise<boolean> {
  const { job, planned, scope, report, outputs, interrupt } = execution;
  await mock({
    inputs: evaluateTexts(planned.step.with, scope),
    outputs,
    folders: job.machine,
    env: environmentOf(execution),
    signal: interrupt,
    log: (line) => report.write(line),
    warn: (message) => report.annotate('warning', message),
    addPath: (folder) => job.path.unshift(folder),
    exportVariable(name, value) {
      job.env[name] = value;
    },
    reportDifference(text) {
      report.write(`This differs from GitHub: ${text}.`);
      job.differences.push(text);
    },
  });
  return true;
}

function environmentOf({ job, scope, planned }: Execution): Record<string, string> {
  const env = { ...job.machine.env, ...(scope.contexts.env as Record<string, string>) };
  return {
    ...env,
    ...job.connection?.stepEnv,
    GITHUB_ACTION_REPOSITORY: '',
    GITHUB_ACTION_REF: '',
    ...variablesOf('GITHUB', scope.contexts.github as object),
    ...variablesOf('RUNNER', job.runner),
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTION: planned.step.id ?? `__${planned.step.uses?.replace(/@.*/, '').replace(/[^\w-]/g, '_') ?? 'run'}`,
    PATH: [...job.path, env.PATH].join(path.delimiter),
  };
}

async function launch({ job, planned, report, outputs, interrupt }: Execution, process: Launch): Promise<boolean> {
  const channel = new StepChannel(job.machine.temp, {
    outputs,
    report,
    state: planned.state,
    env: job.env,
    path: job.path,
    masker: job.masker,
    debug: job.debug,
    allowUnsecureCommands: process.env.ACTIONS_ALLOW_UNSECURE_COMMANDS?.toLowerCase() === 'true',
  });
  const env = { ...process.env, ...channel.files };
  const exitCode = await job.processes.run({ ...process, env }, (line) => channel.readLine(line), interrupt);
  channel.readFiles();
  for (const call of job.connection?.takeUnservedCalls?.() ?? []) {
    report.annotate('warning', `The local GitHub API does not serve ${call}, and answered 501.`);
  }
  // An action reports its own failure.
  if (exitCode !== 0 && planned.step.run && !interrupt.aborted) {
    report.annotate('error', `Process completed with exit code ${exitCode}.`);
  }
  return exitCode === 0 && !channel.failed;
}
