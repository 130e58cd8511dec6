import { ProcessError, retry } from '@pitcrew/toolkit';

const TRANSIENT_STATUS = /(returned error:|HTTP) (408|429|5\d\d)/;
const TRANSIENT_MESSAGES = [
  'Connection reset',
  'Connection timed out',
  'Could not resolve host',
  'early EOF',
  'Empty reply',
  'Failed to connect',
  'too slow',
  'unexpected disconnect',
];

function isTransient(error: unknown): boolean {
  const said = error instanceof ProcessError ? error.result.stderr : '';
  return TRANSIENT_STATUS.test(said) || TRANSIENT_MESSAGES.some((message) => said.includes(message));
}

/** Runs git, and runs it again after a failure of the network or the server. It must be harmless to repeat. */
export function overNetwork<Result>(call: () => Promise<Result>): Promise<Result> {
  return retry(call, { isTransient, jitter: 0 });
}
