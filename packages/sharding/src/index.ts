export { suiteInputs, suiteName } from './inputs.ts';
export { checkRun, checkShard, doubtEscapes, findShare, findWholeRun, some } from './model/completeness.ts';
export { findDeclaredOrder } from './model/declared-order.ts';
export { divide, findFirstShard } from './model/divide.ts';
export { runsInOneShard, tagCommand, updateHandling } from './model/handling.ts';
export { addRun, type Flake, type History, KEPT_RUNS, passingStreak, rankFlakes } from './model/history.ts';
export {
  cutFilesOf,
  digestOf,
  filesOf,
  type Handling,
  type Plan,
  type Selection,
  selectionOf,
  type ShardResult,
  shortDigest,
  type Start,
} from './model/plan.ts';
export { makeShards, type ShardCount } from './model/planner.ts';
export {
  type CombinedPythonCoverage,
  isMeasurement,
  leavesFailUnder,
  nameCombinedCoverage,
  needsCombining,
} from './model/python-coverage.ts';
export { learn, MAX_SHARDS, type Timings } from './model/timings.ts';
export { checkIsPlanOf, planSuite, warnIfUnrelated } from './plan-suite.ts';
export { runAttempt } from './store/backend.ts';
export { warnOfOtherCache } from './store/cache-kind.ts';
export { readResult, readSummary, ResultWriter } from './store/results.ts';
export { type DownloadedResult, openRunStore, type RunStore } from './store/run-store.ts';
export { type Learned, loadTimings, saveTimings } from './store/timings.ts';
export { describeSuite, resolveDirectory, type Suite } from './suite.ts';
