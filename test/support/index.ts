import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, describe } from '@jest/globals';
import fc from 'fast-check';
import { startSandbox } from './stores.ts';

export * from './tools.ts';

// A property test must give the same verdict every time.
fc.configureGlobal({ seed: Number(process.env.PITCREW_SEED ?? 1), numRuns: 200 });
export { fc };

const perTest = [];
const perFile = [];
const closeAll = (sandboxes) => Promise.all(sandboxes.splice(0).map((sandbox) => sandbox.close()));
afterEach(() => closeAll(perTest));
afterAll(() => closeAll(perFile));

/** A sandbox that is closed after the test, or with `shared` after the file. */
export async function sandbox({ shared = false, ...options } = {}) {
  const started = await startSandbox(options);
  (shared ? perFile : perTest).push(started);
  return started;
}

/** `describe`, skipped unless all the tools are there. */
export function describeWith(...tools) {
  return tools.every(Boolean) ? describe : describe.skip;
}

/** Returns a job's result if it passed, and fails with its log if not. */
export function passed(result) {
  if (result.outcome !== 'success') throw new Error(`The job's outcome was ${result.outcome}:\n${result.log}`);
  return result;
}

export function messages(result, level) {
  return result.annotations.filter((annotation) => annotation.level === level).map(({ message }) => message);
}

/** Whether a process is gone, or goes within a few seconds: a signal takes a moment to act. */
export async function hasEnded(pid) {
  for (let tries = 0; tries < 100; tries++) {
    const state = spawnSync('ps', ['-o', 'stat=', '-p', String(pid).trim()], { encoding: 'utf8' }).stdout.trim();
    if (state === '' || state.startsWith('Z')) return true;
    await sleep(50);
  }
  return false;
}
