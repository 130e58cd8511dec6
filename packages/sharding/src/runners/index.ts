export { goesOnAfterTests, runnerOfCommand, runnerOfFiles, runnerOfProject } from './detect.ts';
export { type FileLocator, fileLocator } from './locate.ts';
export { type Request, RUNNER_NAMES, type RunnerName, type Selection } from './runner.ts';
export { withArguments } from './script.ts';
export {
  type Batch,
  canBeAsked,
  canSplitFiles,
  defaultCommandOf,
  listTests,
  namesFiles,
  reportsStopping,
  runTests,
  TESTS_FAILED,
  unitsOf,
} from './suite.ts';
export { type Target, targetOf, targetsOf } from './targets.ts';
