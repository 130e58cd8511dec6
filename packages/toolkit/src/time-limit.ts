import { type Context, createContext, Script } from 'node:vm';
import { errorCode, UserError } from './errors.ts';
import { formatDuration } from './format.ts';

export class TimeLimitError extends UserError {}

// Only code that vm runs can be interrupted.
let sandbox: { script: Script; context: Context } | undefined;

/** Runs synchronous code that may never end, such as a user's regular expression, or throws `TimeLimitError`. */
export function withTimeLimit<Result>(limitMs: number, work: () => Result): Result {
  sandbox ??= { script: new Script('work()'), context: createContext() };
  sandbox.context.work = work;
  try {
    return sandbox.script.runInContext(sandbox.context, { timeout: Math.max(Math.round(limitMs), 1) }) as Result;
  } catch (error) {
    if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new TimeLimitError(`It was stopped after ${formatDuration(limitMs)}.`);
  }
}
