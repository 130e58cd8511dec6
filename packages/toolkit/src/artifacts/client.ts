// Calls of @actions/artifact, with what the library lacks: time-outs, cancellation and a quiet log.
import { clearTimeout, setTimeout } from 'node:timers';
import type { ArtifactClient } from '@pitcrew/vendor/artifact';
import { endGroup, startGroup } from '@pitcrew/vendor/core';
import { cancellation, formatDuration, networkTimeoutMs, UserError } from '../index.ts';
import { CallTimeoutError, explain } from './errors.ts';

// The library reports no progress, so a call has a limit as a whole. By default that is the two minutes in which the
// library itself retries, plus the time that its bytes take on a slow link.
const TIMEOUTS_PER_CALL = 8;
const SLOWEST_BYTES_PER_MS = 100;
// Node runs a longer timer at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

let callsUnderWay = 0;

/** @param action ends the sentence "Cannot …" */
export async function callService<Result>(
  action: string,
  bytes: number,
  call: (client: ArtifactClient) => Promise<Result>,
): Promise<Result> {
  if (!process.env.ACTIONS_RUNTIME_TOKEN) throw new UserError(`Cannot ${action}: this runner has no artifact service.`);
  // Not at start-up: with Azure's SDK it is the largest library by far.
  const { DefaultArtifactClient } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/artifact');
  cancellation.throwIfAborted();

  const limitMs = Math.min(TIMEOUTS_PER_CALL * networkTimeoutMs() + bytes / SLOWEST_BYTES_PER_MS, LONGEST_TIMER_MS);
  const { promise: givenUp, reject } = Promise.withResolvers<never>();
  const timer = setTimeout(
    reject,
    limitMs,
    new CallTimeoutError(`Cannot ${action}: no answer for ${formatDuration(limitMs)}.`),
  );
  cancellation.addEventListener('abort', reject);
  // Groups do not nest, so calls that overlap share one.
  if (callsUnderWay === 0) startGroup('Artifact service');
  callsUnderWay++;
  try {
    return await Promise.race([call(new DefaultArtifactClient()), givenUp]);
  } catch (error) {
    cancellation.throwIfAborted();
    throw explain(action, error);
  } finally {
    clearTimeout(timer);
    cancellation.removeEventListener('abort', reject);
    callsUnderWay--;
    if (callsUnderWay === 0) endGroup();
  }
}
