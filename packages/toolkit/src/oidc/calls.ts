import {
  anyOf,
  errorCode,
  formatDuration,
  type HttpResponse,
  log,
  MAX_RETRY_WAIT_MS,
  messageOf,
  NetworkError,
  request,
  requestedWait,
  type RequestOptions,
  retry,
  TransientError,
  UserError,
} from '../index.ts';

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
const BACKOFF = { firstDelayMs: 250, maxDelayMs: 4000 };
const LONGEST_REPLY = 700;
const TRANSIENT_STATUSES = [408, 412, 429, 500, 502, 503, 504];
const TLS_FAILURE = anyOf(['CERT', 'SSL', 'TLS', 'SIGNATURE', 'EPROTO']);

/** Repeats `work` as a whole, so that an attempt that begins by fetching an ID token has a fresh one. */
export async function retrying<Result>(caller: Caller, work: () => Promise<Result>): Promise<Result> {
  const { attempts } = caller;
  const onRetry = (error: unknown, waitMs: number): void =>
    caller.info(`${messageOf(error)}\nTrying again in ${formatDuration(waitMs)}.`);
  try {
    return await retry(work, { ...BACKOFF, attempts, onRetry });
  } catch (error) {
    if (!(error instanceof TransientError)) throw error;
    const { message, waitMs = 0 } = error;
    if (waitMs > MAX_RETRY_WAIT_MS) throw new UserError(`${message}\nIt asks to wait ${formatDuration(waitMs)}.`);
    throw new UserError(attempts > 1 ? `${message}\nGave up after ${attempts} attempts.` : message);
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
    const isTransient = error instanceof NetworkError && !TLS_FAILURE.test(errorCode(error.cause) ?? '');
    throw isTransient ? new TransientError(error.message) : error;
  }
}

/**
 * The line that reports what the service `said` in refusing. It is thrown instead if the error is transient, or if the reply
 * is not the service's own, as then no advice on trust applies.
 */
export function refusal(service: string, response: HttpResponse, said: unknown, isTransient = false): string {
  const { status, headers } = response;
  // Cut between words only: half a secret would not be masked.
  const words = typeof said === 'string' ? said.trim().replace(/\s+/g, ' ') : '';
  const text = words.length > LONGEST_REPLY ? `${words.slice(0, words.lastIndexOf(' ', LONGEST_REPLY) + 1)}…` : words;
  const line = `${service} answered ${status}${text ? `: ${text.replace(/eyJ[\w-]+\.[\w.-]+/g, '***')}` : '.'}`;
  if (isTransient || TRANSIENT_STATUSES.includes(status))
    throw new TransientError(line, { waitMs: requestedWait(headers) });
  if (text) return line;
  const target = URL.parse(headers.location ?? '')?.origin;
  const cause = target
    ? `it redirects to ${target}, where credentials are not sent unasked`
    : 'a wrong address, or a proxy in the way';
  throw new UserError(`${line}\nLikely cause: ${cause}.`);
}
