import { setTimeout as sleep } from 'node:timers/promises';
import {
  cancellation,
  errorCode,
  formatDuration,
  type HttpResponse,
  log,
  NetworkError,
  request,
  requestedWait,
  type RequestOptions,
  UserError,
} from '@pitcrew/toolkit';

/** How hard to try, and where to report. */
export interface Caller {
  attempts: number;
  info: (text: string) => void;
  mask: (secret: string) => void;
}

export const inStep: Caller = { attempts: 6, info: log.info, mask: (secret) => log.mask(secret) };
/** For a program whose output is not the log, where a mask command would itself be the leak. */
export const inBackground: Caller = { attempts: 6, info: () => undefined, mask: () => undefined };

const TIMEOUT_MS = 10_000;
const LONGEST_BACKOFF_MS = 4000;
const LONGEST_WAIT_MS = 60_000;
const LONGEST_REPLY = 700;
const PASSING_STATUSES = [408, 412, 429, 500, 502, 503, 504];
const TLS_FAILURE = /CERT|SSL|TLS|SIGNATURE|EPROTO/;

/** A fault that may be gone at the next attempt. */
class Passing extends UserError {
  readonly waitMs: number | undefined;

  constructor(message: string, response?: HttpResponse) {
    super(message);
    this.waitMs = response && requestedWait(response.headers);
  }
}

/** Repeats `work` as a whole, so that an attempt that begins by fetching an ID token has a fresh one. */
export async function retrying<Result>(caller: Caller, work: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Passing)) throw error;
      const wait = error.waitMs ?? Math.min(125 * 2 ** attempt, LONGEST_BACKOFF_MS) * (0.5 + Math.random() / 2);
      if (wait > LONGEST_WAIT_MS) throw new UserError(`${error.message}\nIt asks to wait ${formatDuration(wait)}.`);
      if (attempt >= caller.attempts) {
        throw new UserError(`${error.message}${attempt > 1 ? `\nGave up after ${attempt} attempts.` : ''}`);
      }
      caller.info(`${error.message}\nTrying again in ${formatDuration(wait)}.`);
      await sleep(wait, undefined, { signal: cancellation });
    }
  }
}

/** One request, for use inside `retrying`. A `form` is sent as the body. */
export async function ask(
  url: string,
  { form, ...options }: RequestOptions & { form?: Record<string, string> },
): Promise<HttpResponse> {
  if (form) {
    options.body = new URLSearchParams(form).toString();
    options.headers = { ...options.headers, 'content-type': 'application/x-www-form-urlencoded' };
  }
  const timeoutMs = process.env.PITCREW_NETWORK_TIMEOUT ? undefined : TIMEOUT_MS;
  try {
    return await request(url, { ...options, timeoutMs, attempts: 1 });
  } catch (error) {
    const canPass = error instanceof NetworkError && !TLS_FAILURE.test(errorCode(error.cause) ?? '');
    throw canPass ? new Passing(error.message) : error;
  }
}

/**
 * The line that reports what the service `said` in refusing. It is thrown instead if the fault can pass, or if the reply
 * is not the service's own, as then no advice on trust applies.
 */
export function refusal(service: string, response: HttpResponse, said: unknown, canPass = false): string {
  const { status, headers } = response;
  // Cut between words only: half a secret would not be masked.
  const words = typeof said === 'string' ? said.trim().replace(/\s+/g, ' ') : '';
  const text = words.length > LONGEST_REPLY ? `${words.slice(0, words.lastIndexOf(' ', LONGEST_REPLY) + 1)}…` : words;
  const line = `${service} answered ${status}${text ? `: ${text.replace(/eyJ[\w-]+\.[\w.-]+/g, '***')}` : '.'}`;
  if (canPass || PASSING_STATUSES.includes(status)) throw new Passing(line, response);
  if (text) return line;
  const target = URL.parse(headers.location ?? '')?.origin;
  const cause = target
    ? `it redirects to ${target}, where credentials are not sent unasked`
    : 'a wrong address, or a proxy in the way';
  throw new UserError(`${line}\nLikely cause: ${cause}.`);
}
