export { runnerOfCommand, runnerOfFiles, runnerOfProject } from './detect.ts';
export { type FileLocator, fileLocator } from './locate.ts';
export { RUNNER_NAMES, type RunnerName, type Selection } from './runner.ts';
export { type Batch, canSplitFiles, listTests, namesFiles, runTests, unitsOf } from './suite.ts';
