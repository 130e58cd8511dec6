import { job, UserError } from '@pitcrew/toolkit';
import { createGitHub, explainFailure } from '@pitcrew/toolkit/github';
import type { Change, Changes } from './change.ts';
import type { PullRequest } from './history.ts';

const MAX_LISTED = 3000;
const STATUS_BY_WORD: Record<string, Change['status']> = {
  added: 'added',
  copied: 'copied',
  removed: 'deleted',
  renamed: 'added',
};

/** The files of a pull request by the REST API. It throws unless the list is complete and for the event's commit. */
export async function listPullRequest(pull: PullRequest, token: string): Promise<Changes> {
  const tooMany = new UserError(`The API lists at most ${MAX_LISTED.toLocaleString('en-US')} files.`);
  if ((pull.changed_files ?? 0) >= MAX_LISTED) throw tooMany;

  const github = createGitHub(token);
  const request = { ...job.repository, pull_number: pull.number };
  const explain = (error: unknown): never => {
    throw explainFailure(error, 'list the files', 'pull-requests: read');
  };
  const listed = await github.paginate(github.rest.pulls.listFiles, { ...request, per_page: 100 }).catch(explain);
  if (listed.length >= MAX_LISTED) throw tooMany;
  // The list is of the newest commit, which on a re-run may not be the one under test.
  const { data: now } = await github.rest.pulls.get(request).catch(explain);
  if (now.head.sha !== pull.head.sha) throw new UserError('The pull request has had a push since this event.');
  if (now.changed_files > listed.length) throw new UserError('The API listed only some of the files.');

  const files = listed.flatMap(({ filename, status, previous_filename: previous }): Change[] => [
    { path: filename, status: STATUS_BY_WORD[status] ?? 'modified' },
    ...(status === 'renamed' && previous ? [{ path: previous, status: 'deleted' } as const] : []),
  ]);
  return { files, source: `in pull request #${pull.number}` };
}
