export { type Action, runAction, type Stage } from './action.ts';
export { cancellation } from './cancellation.ts';
export { mapConcurrently } from './concurrency.ts';
export { childEnvironment, type EnvironmentOptions } from './environment.ts';
export { errorCode, messageOf, UserError } from './errors.ts';
export { isForkOrDependabotRun, TRUSTED_EVENTS } from './events.ts';
export { removeTree } from './files.ts';
export { formatBytes, formatDuration, plural } from './format.ts';
export {
  exchange,
  type HttpResponse,
  NetworkError,
  networkTimeoutMs,
  readResponse,
  request,
  requestedWait,
  type RequestOptions,
} from './http.ts';
export { Input, input, type Inputs, type InputSchema, optionalTokenInputs, readInputs, tokenInputs } from './inputs.ts';
export { job } from './job.ts';
export { log } from './log.ts';
export { orUndefined, orWarn } from './optional.ts';
export { addPath, defineOutputs, exportVariable, type Outputs, setDynamicOutput } from './outputs.ts';
export { anyOf, escapeRegExp, sequenceOf } from './patterns.ts';
export { capture, ProcessError, type ProcessResult, run, type RunOptions } from './process.ts';
export { listProcesses } from './process-list.ts';
export { reportProgress } from './progress.ts';
export {
  type Backoff,
  backoffDelay,
  MAX_RETRY_WAIT_MS,
  retry,
  type RetryOptions,
  sleep,
  TransientError,
} from './retry.ts';
export { defaultShell, isOnPath, type ShellCall, shellCall } from './shells.ts';
export { type EndOptions, endTree, killTree, type StartOptions, startProcess } from './spawn.ts';
export { defineState, type State } from './state.ts';
export { type Inline, inline, Summary } from './summary.ts';
export { decodeText, detectEncoding, readJsonFile, readTextFile } from './text.ts';
export { TimeLimitError, withTimeLimit } from './time-limit.ts';
export { quoteWord, splitWords } from './words.ts';
