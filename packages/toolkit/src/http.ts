import http, { type Agent, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { pipeline, type Readable } from 'node:stream';
import { HttpClient } from '@pitcrew/vendor/http-client';
import { cancellation } from './cancellation.ts';
import { errorCode, messageOf, UserError } from './errors.ts';
import { formatDuration } from './format.ts';
import { log } from './log.ts';
import { MAX_RETRY_WAIT_MS, retry, TransientError } from './retry.ts';

export interface RequestOptions {
  method?: string;
  headers?: Record<string, string>;
  /** A function is called once for each attempt; give `content-length` with it. */
  body?: string | Uint8Array | (() => Readable);
  /** Sent as the body, with its content type. */
  json?: unknown;
  /** The idle time-out. */
  timeoutMs?: number;
  attempts?: number;
  /** Whether sending it twice is harmless. True by default for all methods but POST and PATCH. */
  idempotent?: boolean;
  /** False sends it even after the job is cancelled, for a clean-up. */
  cancellable?: boolean;
  /** A certificate authority to trust, and a client certificate, as PEM. */
  tls?: { ca?: string; cert?: string; key?: string; rejectUnauthorized?: boolean };
}

export interface HttpResponse {
  ok: boolean;
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
  text(): string;
  /** `undefined` when the body is not JSON. */
  json<Body>(): Partial<Body> | undefined;
}

/** No complete answer came. The message names the host, never the path or query, which may hold a secret. */
export class NetworkError extends UserError {}

const TRANSIENT_STATUSES = new Set([408, 500, 502, 503, 504]);
const TRANSIENT_CODES = new Set([
  'EAI_AGAIN',
  'ECONNABORTED',
  'ECONNREFUSED',
  'ECONNRESET',
  'EHOSTUNREACH',
  'ENETUNREACH',
  'EPIPE',
  'ETIMEDOUT',
]);
const MAX_REDIRECTS = 5;

/** The idle time-out of a network call that sets none of its own. */
export function networkTimeoutMs(): number {
  const seconds = Number(process.env.PITCREW_NETWORK_TIMEOUT);
  return seconds > 0 ? seconds * 1000 : 15_000;
}

/**
 * Sends a request through the proxy that the environment names, and retries transient errors.
 * It returns the reply with any HTTP status, and throws only if there is no reply.
 */
export function request(url: string, options: RequestOptions = {}): Promise<HttpResponse> {
  return exchange(url, options, readResponse);
}

/** @internal */
export async function readResponse(response: IncomingMessage): Promise<HttpResponse> {
  const body = Buffer.concat((await response.toArray()) as Buffer[]);
  const status = response.statusCode ?? 0;
  return {
    ok: status >= 200 && status < 300,
    status,
    headers: response.headers,
    body,
    text: () => body.toString(),
    json<Body>() {
      try {
        return (JSON.parse(body.toString()) as Partial<Body> | null) ?? undefined;
      } catch {
        return undefined;
      }
    },
  };
}

/**
 * `request` with a reader of the caller's own. A connection that breaks while it reads is retried too.
 * @internal
 */
export async function exchange<Result>(
  url: string,
  options: RequestOptions,
  read: (response: IncomingMessage) => Promise<Result>,
): Promise<Result> {
  const target = URL.parse(url);
  if (!target || !/^https?:$/.test(target.protocol)) throw new NetworkError('The address is not an http(s) URL.');
  const { method = 'GET', attempts = 3, idempotent = method !== 'POST' && method !== 'PATCH' } = options;

  const tryOnce = async (attempt: number): Promise<Result> => {
    try {
      const response = await send(target, options, MAX_REDIRECTS);
      const waitMs = requestedWait(response.headers);
      const isLast = attempt >= attempts || (waitMs ?? 0) > MAX_RETRY_WAIT_MS;
      if (isLast || !isRetryable(response, idempotent)) return await read(response);
      response.destroy();
      throw new TransientError(`${target.host} answered ${response.statusCode}.`, { waitMs });
    } catch (error) {
      if (error instanceof TransientError) throw error;
      throw new NetworkError(`The request to ${target.host} failed: ${messageOf(error)}`, { cause: error });
    }
  };
  return retry(tryOnce, {
    attempts,
    isTransient(error) {
      if (!(error instanceof NetworkError)) return true;
      const code = errorCode(error.cause) ?? '';
      // A refused connection has not delivered the request.
      return idempotent ? TRANSIENT_CODES.has(code) : code === 'ECONNREFUSED';
    },
    onRetry(_, waitMs) {
      log[waitMs > 2000 ? 'info' : 'debug'](`Trying ${target.host} again in ${formatDuration(waitMs)}`);
    },
  });
}

function isRetryable({ statusCode: status = 0, headers }: IncomingMessage, idempotent: boolean): boolean {
  // GitHub answers a rate limit with 403 as well as with 429.
  const isRateLimit = status === 429 || (status === 403 && requestedWait(headers) !== undefined);
  return isRateLimit || (idempotent && TRANSIENT_STATUSES.has(status));
}

/**
 * How many milliseconds a reply asks the client to wait, if it does.
 * @internal
 */
export function requestedWait(headers: IncomingHttpHeaders): number | undefined {
  const retryAfter = headers['retry-after'];
  let wait = NaN;
  if (retryAfter) wait = /^[\d.]+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now();
  else if (headers['x-ratelimit-remaining'] === '0') wait = Number(headers['x-ratelimit-reset']) * 1000 - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}

async function send(url: URL, options: RequestOptions, redirectsLeft: number): Promise<IncomingMessage> {
  const response = await sendOnce(url, options);
  const { statusCode = 0, headers } = response;
  const isRead = (options.method ?? 'GET') === 'GET';
  const redirected = [307, 308].includes(statusCode) || (isRead && [301, 302, 303].includes(statusCode));
  if (!redirected || !headers.location || redirectsLeft === 0) return response;

  const next = new URL(headers.location, url);
  // Headers and bodies carry credentials, which are for the origin that they were addressed to.
  const sameOrigin = next.origin === url.origin;
  if (!sameOrigin && (!isRead || (url.protocol === 'https:' && next.protocol !== 'https:'))) return response;
  response.destroy();
  const range = options.headers?.range;
  return send(
    next,
    sameOrigin ? options : { ...options, tls: undefined, headers: range ? { range } : {} },
    redirectsLeft - 1,
  );
}

const agents = new Map<string, Agent>();

function agentFor({ origin }: URL, tls: RequestOptions['tls']): Agent {
  const key = JSON.stringify([origin, tls]);
  const agent = agents.get(key) ?? new HttpClient(undefined, [], { keepAlive: true }).getAgent(origin);
  // On the agent, because a proxy's tunnel ignores the TLS options of a request.
  Object.assign((agent as Agent & { options: object }).options, tls);
  agents.set(key, agent);
  return agent;
}

function sendOnce(url: URL, options: RequestOptions): Promise<IncomingMessage> {
  const { method, json, timeoutMs = networkTimeoutMs() } = options;
  const body = json === undefined ? options.body : JSON.stringify(json);
  const agent = agentFor(url, options.tls);
  const signal = options.cancellable === false ? undefined : cancellation;
  const headers = {
    'user-agent': 'pitcrew',
    ...(json !== undefined && { 'content-type': 'application/json' }),
    ...(body !== undefined && typeof body !== 'function' && { 'content-length': Buffer.byteLength(body) }),
    ...options.headers,
  };

  return new Promise((resolve, reject) => {
    let response: IncomingMessage | undefined;
    const client = url.protocol === 'https:' ? https : http;
    const outgoing = client.request(url, { method, headers, agent, signal, timeout: timeoutMs });
    const giveUp = (): void => {
      const error = Object.assign(new Error(`no answer for ${formatDuration(timeoutMs)}`), { code: 'ETIMEDOUT' });
      (response ?? outgoing).destroy(error);
      reject(error);
    };
    // A proxy's tunnel has no socket that could time out until it is connected.
    const connecting = setTimeout(giveUp, timeoutMs);
    outgoing.on('timeout', giveUp);
    outgoing.on('socket', () => {
      clearTimeout(connecting);
      outgoing.setTimeout(timeoutMs);
    });
    outgoing.on('error', (error) => {
      clearTimeout(connecting);
      reject(error);
    });
    outgoing.on('response', (incoming) => {
      response = incoming;
      resolve(incoming);
    });
    if (typeof body === 'function') pipeline(body(), outgoing, (error) => error && reject(error));
    else outgoing.end(body);
  });
}
