// Work that a step can do without.
import { cancellation } from './cancellation.ts';
import { messageOf } from './errors.ts';
import { log } from './log.ts';

/** The result of `work`. If it fails, warns "<failure>: <reason>" and gives undefined. Cancellation still throws. */
export async function orWarn<Result>(
  failure: string,
  work: () => Promise<Result> | Result,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    cancellation.throwIfAborted();
    log.warning(`${failure}: ${messageOf(error)}`);
    return undefined;
  }
}

/** The result of `work`, or undefined if it throws. For a file or a process that may be gone or another user's. */
export function orUndefined<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
