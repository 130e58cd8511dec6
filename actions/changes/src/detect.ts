import type { Git } from '@pitcrew/git';
import { cancellation, job, log, UserError } from '@pitcrew/toolkit';
import { listPullRequest } from './api.ts';
import type { Change, Changes } from './change.ts';
import { History, type PullRequest } from './history.ts';
import type { Settings } from './interface.ts';
import { allFiles, diff, InputError, withRepository } from './repository.ts';

/** Asks the API, then git. If neither can tell, the result is every file that is known. */
export async function detectChanges(checkout: Git | undefined, settings: Settings): Promise<Changes> {
  const { base, ref, token } = settings;
  if (base === 'HEAD') {
    if (ref) throw new InputError('Input "ref" cannot be used when "base" is HEAD, which means uncommitted changes.');
    if (!checkout) throw new InputError('Input "base" is "HEAD": uncommitted changes need a checkout.');
    return { files: await diff(checkout, 'HEAD'), source: 'and not committed', commits: { from: 'HEAD' } };
  }

  const pull = job.event<{ pull_request: PullRequest }>().pull_request;
  if (pull && (ref || (base && token)))
    log.info('A pull request names its own commits, so "base" and "ref" are not used.');
  let apiFailure = '';
  try {
    if (pull && token) return await listPullRequest(pull, token);
  } catch (error) {
    apiFailure = reasonOf(error);
    log.info(`${apiFailure} Comparing with git instead.`);
  }

  let known: Change[] = [];
  try {
    return await withRepository(checkout, token, async (git) => {
      const history = new History(git, settings);
      try {
        if (!pull) return await history.ofEvent();
        if (base && !token) return await history.against(base, await git.text(['rev-parse', 'HEAD']));
        return await history.ofPullRequest(pull);
      } catch (error) {
        known = await allFiles(git, 'HEAD', 'unknown').catch(() => []);
        throw error;
      }
    });
  } catch (error) {
    return { files: known, source: `${reasonOf(error).replace(/\.$/, '')}. ${apiFailure}`.trim(), undetermined: true };
  }
}

function reasonOf(error: unknown): string {
  cancellation.throwIfAborted();
  if (error instanceof InputError || !(error instanceof UserError)) throw error;
  return error.message;
}
