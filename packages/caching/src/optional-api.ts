import { log, messageOf } from '@pitcrew/toolkit';
import { createGitHub, type GitHub, isDenied } from '@pitcrew/toolkit/github';

/**
 * Does work that needs the REST API and that the step can do without. It is tried once, and briefly.
 * @param whenDenied says what the missing permission would add
 */
export async function tryApi(
  token: string | undefined,
  whenDenied: string,
  work: (github: GitHub) => Promise<void>,
): Promise<void> {
  if (!token) return;
  try {
    await work(createGitHub(token, { attempts: 1, timeoutMs: 5000 }));
  } catch (error) {
    log.info(isDenied(error) ? whenDenied : `The list of cache entries is not available: ${messageOf(error)}`);
  }
}
