import { type HttpResponse, UserError } from '../index.ts';
import { CacheRefusedError, NoReservationError } from './errors.ts';

/** The error for a reply that is not a success, in either protocol. */
export function failureOf(response: HttpResponse): UserError {
  const { msg, message } = response.json<{ msg: unknown; message: unknown }>() ?? {};
  const detail = [msg, message].find((text) => typeof text === 'string')?.slice(0, 300);
  const status = response.status === 429 ? '429, its rate limit' : response.status;
  const text = `the cache service answered ${status}${detail ? ` (${detail})` : ''}`;
  if (response.status === 404) return new NoReservationError(text);
  return response.status === 400 || response.status === 403 ? new CacheRefusedError(text) : new UserError(text);
}
