import type { Sandbox } from '@pitcrew/local/testing';
import { UserError } from '@pitcrew/toolkit';
import { readCoverage } from './coverage.ts';
import type { Outcome } from './outcome.ts';
import type { Project } from './project.ts';
import { countTests, sumCounts } from './summaries.ts';

/** Runs the command as it is, in a `run:` step. The verdict is its exit code. */
export async function runPlain(box: Sandbox, { inputs, job, plain }: Project): Promise<Outcome> {
  const { command, coverage = 'false', 'working-directory': folder = '.' } = inputs;
  // Go prints no summary, and names its tests only with -v.
  const env = { GOFLAGS: `${job.env?.GOFLAGS ?? ''} -v`.trim() };
  const step = { run: plain ?? command, shell: 'bash', 'working-directory': folder, env };
  const { outcome, log, steps } = await box.runSteps([step], job);
  const passed = outcome === 'success';

  const counts = countTests(log);
  if (sumCounts(counts) === 0) {
    throw new UserError(`${log}\nThe plain command printed no count of tests, so there is nothing to compare.`);
  }
  const wantsCoverage = coverage !== 'false';
  const lines = wantsCoverage ? readCoverage(coverage, box.path(folder)) : [];
  if (passed && wantsCoverage && lines.length === 0) {
    throw new UserError('The plain command wrote no coverage. Have it write lcov.info, or name its file in coverage.');
  }
  return { passed, counts, coverage: lines, seconds: (steps[0]?.durationMs ?? 0) / 1000, log };
}
