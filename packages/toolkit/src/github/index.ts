import { getOctokit } from '@pitcrew/vendor/github';
import { type HttpResponse, log, messageOf, request, type RequestOptions, UserError } from '../index.ts';

export type GitHub = ReturnType<typeof getOctokit>;

/** Octokit for `GITHUB_API_URL`, with the toolkit's time-outs and retries. */
export function createGitHub(token: string, options: Pick<RequestOptions, 'attempts' | 'timeoutMs'> = {}): GitHub {
  log.mask(token);
  // Octokit's own fetch has no time-out, and takes a reply that breaks off for an empty one.
  const fetch = async (url: string | URL | Request, init?: RequestInit): Promise<Response> => {
    const asked = new Request(url, init);
    const body = asked.body ? new Uint8Array(await asked.arrayBuffer()) : undefined;
    const headers = Object.fromEntries(asked.headers);
    return toResponse(asked.url, await request(asked.url, { ...options, method: asked.method, headers, body }));
  };
  const quiet = { debug: log.debug, info: log.debug, warn: log.debug, error: log.debug };
  return getOctokit(token, { baseUrl: process.env.GITHUB_API_URL || undefined, log: quiet, request: { fetch } });
}

function toResponse(url: string, { status, headers, body }: HttpResponse): Response {
  const fields = Object.entries(headers).map(([name, value]): [string, string] => [name, String(value)]);
  const response = new Response(body.length > 0 ? new Uint8Array(body) : null, { status, headers: fields });
  return Object.defineProperty(response, 'url', { value: url });
}

/** The HTTP status of a failed Octokit call. */
export function statusOf(error: unknown): number | undefined {
  const status = (error as { response?: { status?: unknown } } | undefined)?.response?.status;
  return typeof status === 'number' ? status : undefined;
}

/** Whether the token may not do this, as opposed to a rate limit or an outage. */
export function isDenied(error: unknown): boolean {
  return statusOf(error) === 403 && !/rate limit/i.test(messageOf(error));
}

/** In an outage the reply is empty, or a whole web page. */
function describe(error: unknown): string {
  const status = statusOf(error) ?? 0;
  if (status < 500 && status !== 429) return messageOf(error);
  const said = (error as { response: { data?: { message?: unknown } } }).response.data?.message;
  return `GitHub answered ${status}${typeof said === 'string' ? ` (${said})` : ''}.`;
}

/**
 * A failed call as the user should see it.
 * @param attempt what was tried, such as `delete cache entries`
 * @param permission the line that allows it, such as `actions: write`
 */
export function explainFailure(error: unknown, attempt: string, permission: string): UserError {
  const reason = isDenied(error)
    ? `the token may not. Add "${permission}" under "permissions:" in the workflow.`
    : describe(error);
  return new UserError(`Cannot ${attempt}: ${reason}`, { cause: error });
}
