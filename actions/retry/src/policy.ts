import { backoffDelay } from '@pitcrew/toolkit';
import type { Settings } from './interface.ts';
import type { Ending } from './script.ts';

/** Why a failure is not one to retry, if it is not. */
export function reasonToStop({ timedOut, exitCode, matched }: Ending, settings: Settings): string | undefined {
  const { retry_on: kind, retry_on_exit_code: codes, retry_on_output: patterns } = settings;
  if (kind === (timedOut ? 'error' : 'timeout')) return `retry_on is ${kind}`;
  // A time-out has no exit code to filter by, so asking for it by name is enough.
  if (timedOut && kind !== undefined) return undefined;
  if (matched || (!timedOut && codes.some(([first, last]) => exitCode >= first && exitCode <= last))) return undefined;
  const filters = [codes.length > 0 && 'retry_on_exit_code', patterns.length > 0 && 'retry_on_output'].filter(Boolean);
  return filters.length > 0 ? `it does not match ${filters.join(' or ')}` : undefined;
}

/** The wait after the failed `attempt`, in milliseconds. `random` is from 0 to 1. */
export function waitAfter(attempt: number, settings: Settings, random: number): number {
  const { retry_wait_seconds: first, backoff, max_wait_seconds: longest, jitter = backoff > 1 ? 0.25 : 0 } = settings;
  const maxDelayMs = 1000 * Math.max(longest, first);
  return backoffDelay(attempt, { firstDelayMs: 1000 * first, factor: backoff, maxDelayMs, jitter }, random);
}
