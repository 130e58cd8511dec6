import { setTimeout as sleep } from 'node:timers/promises';
import { cancellation, ProcessError } from '@pitcrew/toolkit';

const ATTEMPTS = 3;
const CAN_PASS =
  /returned error: (408|429|5\d\d)|HTTP (408|429|5\d\d)|Could not resolve host|Failed to connect|Connection (reset|timed out)|Empty reply|too slow|early EOF|unexpected disconnect/;

/** Runs git, and runs it again after a failure of the network or the server. It must be harmless to repeat. */
export async function overNetwork<Result>(call: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await call();
    } catch (error) {
      if (attempt === ATTEMPTS || !(error instanceof ProcessError) || !CAN_PASS.test(error.result.stderr)) throw error;
      await sleep(250 * 2 ** attempt, undefined, { signal: cancellation });
    }
  }
}
