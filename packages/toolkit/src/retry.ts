import { setTimeout } from 'node:timers/promises';
import { cancellation } from './cancellation.ts';
import { UserError } from './errors.ts';

/** A transient error: one that a retry may fix. */
export class TransientError extends UserError {
  /** How long the server asked to wait, as with `Retry-After`. */
  readonly waitMs: number | undefined;

  constructor(message: string, { waitMs, ...options }: ErrorOptions & { waitMs?: number } = {}) {
    super(message, options);
    this.waitMs = waitMs;
  }
}

export interface Backoff {
  /** The wait after the first attempt. The default is 500. */
  firstDelayMs?: number;
  /** Each wait is this many times the last. The default is 2. */
  factor?: number;
  maxDelayMs?: number;
  /** The largest share that is taken off a wait at random, so that jobs do not retry in step. The default is 0.5. */
  jitter?: number;
}

export interface RetryOptions extends Backoff {
  /** Including the first. The default is 3. */
  attempts?: number;
  /** Which errors are retried. The default is every `TransientError`. */
  isTransient?: (error: unknown) => boolean;
  /** Called before each wait. */
  onRetry?: (error: unknown, waitMs: number) => void;
}

/** A server that asks for a longer wait is not tried again. */
export const MAX_RETRY_WAIT_MS = 60_000;

/** Waits, and throws as soon as the job is cancelled. */
export function sleep(milliseconds: number): Promise<void> {
  return setTimeout(milliseconds, undefined, { signal: cancellation });
}

/** The wait after the failed `attempt`, in milliseconds. `random` is from 0 to 1. */
export function backoffDelay(attempt: number, backoff: Backoff = {}, random = Math.random()): number {
  const { firstDelayMs = 500, factor = 2, maxDelayMs = Infinity, jitter = 0.5 } = backoff;
  if (firstDelayMs === 0) return 0;
  return Math.min(firstDelayMs * factor ** (attempt - 1), maxDelayMs) * (1 - jitter * random);
}

/** Repeats `work` after a transient error, with exponential back-off. When it gives up, it throws the last error. */
export async function retry<Result>(
  work: (attempt: number) => Promise<Result>,
  options: RetryOptions = {},
): Promise<Result> {
  const { attempts = 3, isTransient = (error) => error instanceof TransientError, onRetry } = options;
  for (let attempt = 1; ; attempt++) {
    try {
      return await work(attempt);
    } catch (error) {
      cancellation.throwIfAborted();
      const askedMs = error instanceof TransientError ? error.waitMs : undefined;
      if (attempt >= attempts || !isTransient(error) || (askedMs ?? 0) > MAX_RETRY_WAIT_MS) throw error;
      const waitMs = askedMs ?? backoffDelay(attempt, options);
      onRetry?.(error, waitMs);
      await sleep(waitMs);
    }
  }
}
