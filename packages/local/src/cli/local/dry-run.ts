import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { runWorkflow, type WorkflowJob } from '@pitcrew/local/runner';
import { removeTree } from '@pitcrew/toolkit';
import type { Settings } from './settings.ts';

function describe({ name, notRun, annotations }: WorkflowJob): string[] {
  const verdict = notRun?.reason ?? annotations[0]?.message ?? 'its "if" or a job that it needs skips it';
  return [`${name}: ${verdict}`, ...(notRun?.steps ?? []).map((step) => `    ${step}`)];
}

/** Shows what would run if every job passed. It takes no run number, and resolves to the exit code. */
export async function dryRun(content: string, file: string, { options, json }: Settings): Promise<number> {
  const directory = mkdtempSync(path.join(tmpdir(), 'pitcrew-'));
  try {
    const { name, outcome, notes, jobs } = await runWorkflow(content, file, {
      ...options,
      root: directory,
      directory,
      dryRun: true,
    });
    const lines = [
      ...notes.map((note) => `Note: ${note}`),
      ...jobs.flatMap(describe),
      'This was a dry run: nothing ran.',
    ];
    console.log(json ? JSON.stringify({ format: 1, file, name, outcome, notes, jobs }, null, 2) : lines.join('\n'));
    return outcome === 'failure' ? 1 : 0;
  } finally {
    removeTree(directory);
  }
}
