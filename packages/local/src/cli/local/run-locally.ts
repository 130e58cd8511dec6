import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { runWorkflow } from '@pitcrew/local/runner';
import { startServices } from '@pitcrew/local/services';
import { removeTree } from '@pitcrew/toolkit';
import { UsageError } from '../command.ts';
import { askOnTerminal } from './approval.ts';
import { Display } from './display.ts';
import { jobsOf, saveReport } from './report.ts';
import type { Settings } from './settings.ts';
import { State } from './state.ts';

const CANCELLED = 130;
// npm and npx pass on the signal that the terminal has already sent.
const ECHO_MS = 500;

interface Request {
  content: string;
  file: string;
  rerun?: boolean;
  /** Whether to ask before a job that has an environment. */
  asks?: boolean;
  /** The id of a step whose outputs are shown. */
  outputsOf?: string;
}

/** Runs a workflow with the services, shows it, and resolves to the exit code. */
export async function runLocally(request: Request, settings: Settings): Promise<number> {
  const { content, file, rerun, asks, outputsOf } = request;
  const stream = settings.json ? process.stderr : process.stdout;
  // With nobody left to read, as after `| head`. The runner ends its processes on exit.
  stream.on('error', () => process.exit(1));
  const display = new Display(stream);
  const signal = cancellation(display);
  const state = new State(settings.state);
  const previous = rerun ? state.lastReport(file) : undefined;
  if (rerun && (previous?.outcome ?? 'success') === 'success') {
    throw new UsageError(`--rerun-failed: ${previous ? `the last run of ${file} passed` : `${file} has not run yet`}.`);
  }

  const services = await startServices({ ...settings.services, directory: path.join(state.folder, 'services') });
  try {
    const runId = previous?.runId ?? state.nextRun(services.artifacts);
    const directory = path.join(state.folder, 'jobs');
    removeTree(directory);
    const result = await runWorkflow(content, file, {
      ...settings.options,
      github: { ...settings.options.github, run_id: runId, run_number: runId },
      root: state.folder,
      directory,
      previous: previous && { ...previous, jobs: jobsOf(previous) },
      connect: services.connect,
      apiUrl: services.apiUrl,
      approve: asks ? askOnTerminal(signal) : undefined,
      signal,
      onEvent(event) {
        // From here on the id is taken, even if the run is cut short.
        if (event.type === 'job-start') mkdirSync(state.runFolder(runId), { recursive: true });
        display.show(event);
      },
    });

    const report = saveReport(result, file, services.artifacts, state.runFolder(runId));
    if (outputsOf)
      report.outputs = report.jobs[0]?.steps.find(({ id, stage }) => id === outputsOf && stage === 'main')?.outputs;
    display.conclude(report);
    if (settings.json) console.log(JSON.stringify(report, null, 2));
    return { success: 0, skipped: 0, failure: 1, cancelled: CANCELLED }[result.outcome];
  } finally {
    await services.close();
  }
}

/** Aborted by the first Ctrl-C. A second one ends everything at once. */
function cancellation(display: Display): AbortSignal {
  const cancel = new AbortController();
  let cancelledAt = 0;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(name, () => {
      if (cancel.signal.aborted && performance.now() - cancelledAt > ECHO_MS) process.exit(CANCELLED);
      if (cancel.signal.aborted) return;
      cancelledAt = performance.now();
      display.say('Cancelling: post steps still run. Press Ctrl-C again to stop at once.');
      cancel.abort();
    });
  }
  return cancel.signal;
}
