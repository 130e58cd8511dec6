import type { Agent, IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { pipeline, type Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { cancellation } from './cancellation.ts';
import { errorCode, messageOf, UserError } from './errors.ts';
import { formatDuration } from './format.ts';
import { log } from './log.ts';

export interface RequestOptions {
  method?: string;
  headers?: Record<string, string>;
  /** A function is called once for each attempt; give `content-length` with it. */
  body?: string | Uint8Array | (() => Readable);
  /** Sent as the body, with its content type. */
  json?: unknown;
  /** The longest silence that is waited out. */
  timeoutMs?: number;
  attempts?: number;
  /** Whether sending it twice is harmless. True by default for all methods but POST and PATCH. */
  idempotent?: boolean;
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

const PASSING_STATUSES = new Set([408, 500, 502, 503, 504]);
const PASSING_ERRORS = /^(ECONN|ETIMEDOUT|EPIPE|EAI_AGAIN|E(HOST|NET)UNREACH)/;
const LONGEST_WAIT_MS = 60_000;
const MAX_REDIRECTS = 5;

/** The longest silence that a network call waits out, unless it sets its own. */
export function networkTimeoutMs(): number {
  const seconds = Number(process.env.PITCREW_NETWORK_TIMEOUT);
  return seconds > 0 ? seconds * 1000 : 15_000;
}

/**
 * Sends a request through the proxy that the environment names, and retries what can pass.
 * Any HTTP status is an answer; only the lack of one throws.
 */
export function request(url: string, options: RequestOptions = {}): Promise<HttpResponse> {
  return exchange(url, options, readResponse);
}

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

/** `request` with a reader of the caller's own. A connection that breaks while it reads is retried too. */
export async function exchange<Result>(
  url: string,
  options: RequestOptions,
  read: (response: IncomingMessage) => Promise<Result>,
): Promise<Result> {
  const target = URL.parse(url);
  if (!target || !/^https?:$/.test(target.protocol)) throw new NetworkError('The address is not an http(s) URL.');
  const { method = 'GET', attempts = 3, idempotent = method !== 'POST' && method !== 'PATCH' } = options;

  for (let attempt = 1; ; attempt++) {
    const backoff = 250 * 2 ** attempt * (0.5 + Math.random() / 2);
    let wait: number | undefined;
    try {
      const response = await send(target, options, MAX_REDIRECTS);
      wait = waitBeforeRetry(response, idempotent, backoff);
      if (wait === undefined || wait > LONGEST_WAIT_MS || attempt >= attempts) return await read(response);
      response.destroy();
    } catch (error) {
      cancellation.throwIfAborted();
      const code = errorCode(error) ?? '';
      const canPass = PASSING_ERRORS.test(code) && (idempotent || code === 'ECONNREFUSED');
      if (!canPass || attempt >= attempts) {
        throw new NetworkError(`The request to ${target.host} failed: ${messageOf(error)}`, { cause: error });
      }
      wait = backoff;
    }
    (wait > 2000 ? log.info : log.debug)(`Trying ${target.host} again in ${formatDuration(wait)}`);
    await sleep(wait, undefined, { signal: cancellation });
  }
}

function waitBeforeRetry(response: IncomingMessage, idempotent: boolean, backoff: number): number | undefined {
  const { statusCode: status = 0, headers } = response;
  const asked = requestedWait(headers);
  // GitHub answers a rate limit with 403 as well as with 429.
  const limited = status === 429 || (status === 403 && asked !== undefined);
  return limited || (idempotent && PASSING_STATUSES.has(status)) ? (asked ?? backoff) : undefined;
}

/** How many milliseconds a reply asks the client to wait, if it does. */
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

async function agentFor({ origin }: URL, tls: RequestOptions['tls']): Promise<Agent> {
  // Not at start-up, because it brings in HTTP and TLS, and many actions make no request.
  const { HttpClient } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/http-client');
  const key = JSON.stringify([origin, tls]);
  const agent = agents.get(key) ?? new HttpClient(undefined, [], { keepAlive: true }).getAgent(origin);
  // On the agent, because a proxy's tunnel ignores the TLS options of a request.
  Object.assign((agent as Agent & { options: object }).options, tls);
  agents.set(key, agent);
  return agent;
}

async function sendOnce(url: URL, options: RequestOptions): Promise<IncomingMessage> {
  const { method, json, timeoutMs = networkTimeoutMs() } = options;
  const body = json === undefined ? options.body : JSON.stringify(json);
  const agent = await agentFor(url, options.tls);
  const headers = {
    'user-agent': 'pitcrew',
    ...(json !== undefined && { 'content-type': 'application/json' }),
    ...(body !== undefined && typeof body !== 'function' && { 'content-length': Buffer.byteLength(body) }),
    ...options.headers,
  };

  return new Promise((resolve, reject) => {
    let response: IncomingMessage | undefined;
    const { request: open } = process.getBuiltinModule(
      url.protocol === 'https:' ? 'node:https' : 'node:http',
    ) as typeof import('node:http');
    const outgoing = open(url, { method, headers, agent, signal: cancellation, timeout: timeoutMs });
    const giveUp = (): void => {
      const error = Object.assign(new Error(`no answer for ${formatDuration(timeoutMs)}`), { code: 'ETIMEDOUT' });
      (response ?? outgoing).destroy(error);
      reject(error);
    };
    // A proxy's tunnel has no socket to time out until it stands.
    const connecting = setTimeout(giveUp, timeoutMs);
    outgoing
      .on('socket', () => (clearTimeout(connecting), outgoing.setTimeout(timeoutMs)))
      .on('timeout', giveUp)
      .on('error', (error) => (clearTimeout(connecting), reject(error)))
      .on('response', (incoming) => resolve((response = incoming)));
    if (typeof body === 'function') pipeline(body(), outgoing, (error) => error && reject(error));
    else outgoing.end(body);
  });
}
