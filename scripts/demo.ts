// `npm start`: runs the example workflow twice on the example project, on a clean machine each time.
import path from 'node:path';
import { styleText } from 'node:util';
import { Sandbox } from '@pitcrew/local/testing';
import { root } from './lib/repository.ts';

const WORKFLOW = 'examples/npm-install.yml';
const PROJECT = 'examples/web-app';

const cancel = new AbortController();
process.once('SIGINT', () => cancel.abort());

/** The seconds that the install step took. */
async function runOnce(sandbox: Sandbox, title: string, expected: string): Promise<number> {
  console.log(styleText('bold', `\n${title}`));
  const run = await sandbox.runWorkflow(path.join(root, WORKFLOW), {
    checkout: path.join(root, PROJECT),
    signal: cancel.signal,
    onEvent(event) {
      if (event.type === 'step-start') console.log(`  ${event.name}`);
      if (event.type === 'line' && event.text) console.log(styleText('dim', `    ${event.text}`));
    },
  });
  const step = run.jobs[0]?.steps.find(({ id }) => id === 'install');
  if (run.outcome !== 'success' || !step) throw new Error(`The run's outcome was "${run.outcome}".`);
  const result = step.outputs['cache-result'];
  if (result !== expected) throw new Error(`The cache gave "${result}" where "${expected}" was due.`);
  return step.durationMs / 1000;
}

console.log(`Running ${WORKFLOW} on ${PROJECT}, with a local cache service.`);
const sandbox = await Sandbox.start();
try {
  const cold = await runOnce(sandbox, 'First run, with an empty cache', 'miss');
  const cached = await runOnce(sandbox, 'Second run, on a clean machine again', 'hit');
  console.log(`\nCold:       ${cold.toFixed(1)} s`);
  console.log(`From cache: ${cached.toFixed(1)} s, ${(cold / cached).toFixed(1)} times as fast`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  await sandbox.close();
}
