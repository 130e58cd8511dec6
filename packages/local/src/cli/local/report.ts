import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { slugOf, type StepResult, type WorkflowJob, type WorkflowResult } from '@pitcrew/local/runner';
import type { Artifact, ArtifactStore } from '@pitcrew/local/services';

export const RESULT_FILE = 'result.json';
// Unpacking is done in memory.
const MAX_UNPACKED_BYTES = 256 * 1024 ** 2;

type ReportedJob = Omit<WorkflowJob, 'env' | 'path' | 'log' | 'steps'> & { steps: Omit<StepResult, 'maskedOutputs'>[] };

/** What `--json` prints and a run's folder keeps. It holds no secret. */
export interface Report extends Omit<WorkflowResult, 'jobs' | 'log' | 'summary'> {
  format: 1;
  file: string;
  jobs: ReportedJob[];
  artifacts: { name: string; attempt: number; size: number; path: string }[];
  summaryPath?: string;
  logPath?: string;
  /** Of `pitcrew action`. */
  outputs?: Record<string, string>;
}

/** Writes a run's log, summary, artifacts and report into its folder. */
export function saveReport(result: WorkflowResult, file: string, store: ArtifactStore, folder: string): Report {
  const { log, summary, jobs, ...rest } = result;
  const write = (name: string, content: string | Buffer): string => {
    const target = path.join(folder, name);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, content);
    return target;
  };
  const ran = jobs.filter(({ attempt }) => attempt === result.attempt);
  const sections = (text: 'log' | 'summary'): string =>
    ran.flatMap((job) => (job[text] ? `# ${job.name}\n\n${job[text]}` : [])).join('\n');
  const unpack = (artifact: Artifact): string => {
    const home = path.join('artifacts', `${artifact.id}-${slugOf(artifact.name)}`);
    try {
      if (artifact.size > MAX_UNPACKED_BYTES) return store.file(artifact);
      for (const [name, content] of Object.entries(store.read(artifact))) {
        // Made absolute first, which drops any leading "..".
        write(path.join(home, path.join('/', name)), content);
      }
      return path.join(folder, home);
    } catch {
      // What does not unpack is still there as it was uploaded.
      return store.file(artifact);
    }
  };

  const report: Report = {
    format: 1,
    file,
    ...rest,
    jobs: jobs.map(withoutSecrets),
    artifacts: store.list({ runId: result.runId }).map((artifact) => {
      const { name, attempt, size } = artifact;
      return { name, attempt, size, path: unpack(artifact) };
    }),
    summaryPath: summary ? write(`summary-${result.attempt}.md`, sections('summary')) : undefined,
    logPath: log ? write(`log-${result.attempt}.txt`, sections('log')) : undefined,
  };
  write(RESULT_FILE, JSON.stringify(report));
  return report;
}

function withoutSecrets(job: WorkflowJob): ReportedJob {
  const steps = job.steps.map(({ maskedOutputs, ...step }) => ({ ...step, outputs: maskedOutputs }));
  return { ...job, ...{ env: undefined, path: undefined, log: undefined }, steps };
}

/** The jobs of a stored report, in the form that the next attempt takes. */
export function jobsOf({ jobs }: Report): WorkflowJob[] {
  return jobs.map((job) => {
    const steps = job.steps.map((step) => ({ ...step, maskedOutputs: step.outputs }));
    // The first release stored no differences.
    return { ...job, differences: job.differences ?? [], steps, env: {}, path: [], log: '', folders: undefined };
  });
}
