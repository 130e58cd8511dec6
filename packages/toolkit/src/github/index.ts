import { getOctokit } from '@pitcrew/vendor/github';
import { log, messageOf, request, type RequestOptions, UserError } from '../index.ts';

export type GitHub = ReturnType<typeof getOctokit>;

/** Octokit for `GITHUB_API_URL`, with the toolkit's time-outs and retries. */
export function createGitHub(token: string, options: Pick<RequestOptions, 'attempts' | 'timeoutMs'> = {}): GitHub {
  log.mask(token);
  // Octokit needs only this much of fetch, and Node's own costs more to load than a short action takes to run.
  const fetch = async (url: string, { method, headers, body }: RequestOptions): Promise<object> => {
    const response = await request(url, { ...options, method, headers, body });
    return {
      url,
      status: response.status,
      statusText: '',
      headers: new Map(Object.entries(response.headers).map(([name, value]) => [name, String(value)])),
      text: () => Promise.resolve(response.text()),
      arrayBuffer: () => Promise.resolve(new Uint8Array(response.body).buffer),
    };
  };
  const quiet = { debug: log.debug, info: log.debug, warn: log.debug, error: log.debug };
  return getOctokit(token, { baseUrl: process.env.GITHUB_API_URL || undefined, log: quiet, request: { fetch } });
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
