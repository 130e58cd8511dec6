export { findProjectRunner, mayHaveHook, toUnits } from './detect.ts';
export { RUNNER_NAMES, type RunnerName, RUNNERS } from './names.ts';
