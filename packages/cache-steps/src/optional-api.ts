import { log, messageOf } from '@pitcrew/toolkit';
import { ownStore } from '@pitcrew/toolkit/cache';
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
  // The user's own store is listed without the API.
  if (!token && !ownStore()) return;
  try {
    await work(createGitHub(token ?? 'none', { attempts: 1, timeoutMs: 5000 }));
  } catch (error) {
    log.info(
      isDenied(error)
        ? whenDenied
        : `${ownStore() ? 'No entry was deleted' : 'The list of cache entries is not available'}: ${messageOf(error)}`,
    );
  }
}
