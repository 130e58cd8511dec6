import { formatDuration, log, messageOf, sleep, UserError } from '@pitcrew/toolkit';
import { type GitHub, statusOf } from '@pitcrew/toolkit/github';

/** All of a repository's workflows share one hourly allowance, so this many requests are left to them. */
const RESERVE = 100;
/** What GitHub asks for when it names no time. */
const DEFAULT_WAIT_MS = 60_000;
const TRIES = 3;

type Headers = Record<string, string | number | undefined>;

/** The limit lasts for longer than the step may wait. */
export class RateLimitError extends UserError {}

/** When the next request may be sent, after a reply with these headers. */
export function resumeAt(headers: Headers, refused: boolean, now = Date.now()): number {
  if (refused && Number(headers['retry-after']) >= 0) return now + Number(headers['retry-after']) * 1000;
  const reserve = Math.min(RESERVE, Number(headers['x-ratelimit-limit']) / 10);
  if (Number(headers['x-ratelimit-remaining']) <= reserve) return Number(headers['x-ratelimit-reset']) * 1000;
  return refused ? now + DEFAULT_WAIT_MS : now;
}

/** Makes every call wait for the rate limit, or throw `RateLimitError` if that would take more than `maxWaitMs`. */
export function honourRateLimit(github: GitHub, maxWaitMs: number): void {
  let resume = 0;
  github.hook.wrap('request', async (send, options) => {
    for (let tries = 1; ; tries++) {
      const wait = resume - Date.now();
      if (wait > maxWaitMs || tries > TRIES) {
        throw new RateLimitError(`the API's rate limit lasts for another ${formatDuration(Math.max(wait, 0))}`);
      }
      if (wait > 0) {
        log.info(`Waiting ${formatDuration(wait)} for the API's rate limit.`);
        await sleep(wait);
      }
      try {
        const response = await send(options);
        resume = resumeAt(response.headers, false);
        return response;
      } catch (error) {
        const status = statusOf(error);
        if (status !== 429 && !(status === 403 && /rate limit/i.test(messageOf(error)))) throw error;
        resume = resumeAt((error as { response: { headers: Headers } }).response.headers, true);
      }
    }
  });
}
