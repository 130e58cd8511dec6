// What the error of a failed build says about its cause.
import { isStep, type Progress, type Vertex } from './progress.ts';
import type { BuildRun } from './run-build.ts';
import { splitStep } from './steps.ts';

// In lower case. BuildKit and the engine word them differently.
const BUSY_SERVER = [
  'too many requests',
  'toomanyrequests',
  'http 429',
  '408 request timeout',
  '500 internal server error',
  '502 bad gateway',
  '503 service unavailable',
  '504 gateway time',
];
const BROKEN_CONNECTION = [
  'connection reset',
  'broken pipe',
  'unexpected eof',
  ': eof',
  'use of closed network connection',
];
const TIME_OUT = ['i/o timeout', 'tls handshake timeout', 'timeout awaiting'];
const OUT_OF_REACH = [
  /failed to resolve source metadata/,
  /failed to push .*failed to do request/,
  /x509: /,
  // A Git context.
  /failed to (fetch|init) (remote|repo)/,
];

/** Whether a step's own command failed, which no cache or registry is to blame for. */
export function isStepFailure({ error }: BuildRun): boolean {
  return /did not complete successfully: exit code/.test(error);
}

function mentions(run: BuildRun, phrases: readonly string[]): boolean {
  return !isStepFailure(run) && phrases.some((phrase) => run.error.toLowerCase().includes(phrase));
}

export function isServerBusy(run: BuildRun): boolean {
  return mentions(run, BUSY_SERVER);
}

export function isConnectionBroken(run: BuildRun): boolean {
  return mentions(run, BROKEN_CONNECTION);
}

export function isTimeOut(run: BuildRun): boolean {
  return mentions(run, TIME_OUT);
}

/** Whether the Dockerfile, or a file that it copies, is not in the context. */
export function isFileMissing(run: BuildRun): boolean {
  return mentions(run, ['failed to calculate checksum', 'failed to read dockerfile: open']);
}

/** Whether the builder could not find a base image, or reach a registry or a repository. */
export function isOutOfReach(run: BuildRun): boolean {
  return !isStepFailure(run) && OUT_OF_REACH.some((pattern) => pattern.test(run.error));
}

export interface EarlierRegistry {
  port: number;
  name: string;
}

/**
 * To convert a layer that it has never fetched, a builder asks the registry from which it first learned of that layer.
 * If that was inside an earlier step or job, it is gone.
 */
export function findEarlierRegistry(run: BuildRun): EarlierRegistry | undefined {
  const [, port, name] = /:(\d+)\/v2\/(pitcrew\/[\da-f]{32})\/blobs\/sha256:/.exec(run.error) ?? [];
  return name && !isStepFailure(run) ? { port: Number(port), name } : undefined;
}

/** The named stage that ended last, of those whose steps all worked and were not all cached. */
export function lastFinishedStage({ vertices }: Progress): string | undefined {
  const isDone = ({ state, completed, error }: Vertex): boolean =>
    !error && (state === 'cached' || completed !== undefined);
  const endOf = (steps: Vertex[]): number => Math.max(...steps.map(({ completed = 0 }) => completed));
  const stages = Map.groupBy(vertices.filter(isStep), ({ name }) => splitStep(name).stage);
  return [...stages]
    .filter(([stage]) => stage && !/^stage-\d+$/.test(stage))
    .filter(([, steps]) => steps.every(isDone) && steps.some(({ state }) => state === 'ran'))
    .sort(([, a], [, b]) => endOf(b) - endOf(a))[0]?.[0];
}
