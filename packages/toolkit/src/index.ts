export { type Action, runAction } from './action.ts';
export { cancellation } from './cancellation.ts';
export { mapConcurrently } from './concurrency.ts';
export { errorCode, messageOf, UserError } from './errors.ts';
export { formatBytes, formatDuration, plural } from './format.ts';
export {
  exchange,
  type HttpResponse,
  NetworkError,
  networkTimeoutMs,
  request,
  requestedWait,
  type RequestOptions,
} from './http.ts';
export { Input, input, type Inputs, type InputSchema, readInputs } from './inputs.ts';
export { job } from './job.ts';
export { log } from './log.ts';
export { addPath, defineOutputs, exportVariable, type Outputs, setDynamicOutput } from './outputs.ts';
export { capture, killTree, ProcessError, type ProcessResult, run, type RunOptions } from './process.ts';
export { reportProgress } from './progress.ts';
export { defineState, type State } from './state.ts';
export { type Inline, inline, Summary } from './summary.ts';
export { decodeText, readJsonFile, readTextFile } from './text.ts';
