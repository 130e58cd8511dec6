import { job, log, UserError } from '@pitcrew/toolkit';
import { explainFailure, type GitHub, isDenied, statusOf } from '@pitcrew/toolkit/github';
import { examine, type Finding, firstLine } from './findings.ts';
import type { Settings } from './interface.ts';
import type { PullRequest } from './pull-request.ts';

const MAX_LISTED = 250;

export async function examineCommits(
  github: GitHub | undefined,
  pull: PullRequest,
  settings: Settings,
): Promise<Finding[]> {
  const every = settings['check-commits'];
  if (!every && !settings.validateSingleCommit) return [];
  if (every && (pull.commitCount ?? 0) > MAX_LISTED) {
    throw new UserError(
      `Cannot check all ${pull.commitCount} commits: GitHub lists only ${MAX_LISTED}. ` +
        'Split the pull request, or give it a label from "ignoreLabels".',
    );
  }

  const commits = await listCommits(github, pull);
  const only = settings.validateSingleCommit && commits.length === 1 ? commits[0] : undefined;
  if (!only) return every ? commits.flatMap(({ id, line }) => examine(`Commit ${id}`, line, settings)) : [];

  const what = `The only commit (${only.id}), whose message GitHub offers for a squash merge,`;
  const findings = examine(what, only.line, settings);
  if (findings.length > 0 || !settings.validateSingleCommitMatchesPrTitle || only.line === pull.title) return findings;
  const at = `${only.line}\n`.split('').findIndex((character, index) => character !== pull.title[index]);
  return [{ what, line: only.line, at, problem: `It must equal the title, "${pull.title}".` }];
}

/** The commits that are not merges. */
async function listCommits(github: GitHub | undefined, pull: PullRequest): Promise<{ id: string; line: string }[]> {
  let failure = 'Cannot list the commits: there is no token.';
  try {
    const request = { ...job.repository, pull_number: pull.number, per_page: 100 };
    const commits = await github?.paginate(github.rest.pulls.listCommits, request);
    const own = commits?.filter(({ parents }) => parents.length < 2);
    if (own) return own.map(({ sha, commit }) => ({ id: sha.slice(0, 7), line: firstLine(commit.message) }));
  } catch (error) {
    const explained = explainFailure(error, 'list the commits', 'pull-requests: read');
    // A transient error fails the step, so that a re-run checks the commits.
    if (!isDenied(error) && statusOf(error) !== 401) throw explained;
    failure = explained.message;
  }
  log.warning(`${failure}\nOnly the title was checked.`);
  return [];
}
