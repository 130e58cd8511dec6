// The least that a runner on Node and GitHub's parser can do: read the workflow, and start a shell for each script.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { enableCompileCache } from 'node:module';

enableCompileCache();
const { readWorkflow } = await import('../../packages/runner/src/files/workflow.ts');
const file = process.argv[2];
for (const { run } of readWorkflow(readFileSync(file, 'utf8'), file).jobs[0].steps) {
  process.stdout.write(execFileSync('bash', ['-ec', String(run)]));
}
