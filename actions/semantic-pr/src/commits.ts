import { job, UserError } from '@pitcrew/toolkit';
import { explainFailure, type GitHub } from '@pitcrew/toolkit/github';
import { examine, type Finding, firstLine } from './findings.ts';
import type { Settings } from './interface.ts';
import type { PullRequest } from './pull-request.ts';

const MAX_LISTED = 250;

interface CommitList {
  /** Those that are not merges. */
  commits: { id: string; line: string }[];
  isComplete: boolean;
}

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

  const { commits, isComplete } = await listCommits(github, pull);
  // Two commits show that there is no single one, whatever else the list lacks.
  if (!isComplete && (every || commits.length < 2)) {
    throw new UserError('Cannot check the commits: GitHub listed only some of them.');
  }
  const only = settings.validateSingleCommit && commits.length === 1 ? commits[0] : undefined;
  if (!only) return every ? commits.flatMap(({ id, line }) => examine(`Commit ${id}`, line, settings)) : [];

  const what = `The only commit (${only.id}), whose message GitHub offers for a squash merge,`;
  const findings = examine(what, only.line, settings);
  if (findings.length > 0 || !settings.validateSingleCommitMatchesPrTitle || only.line === pull.title) return findings;
  const at = `${only.line}\n`.split('').findIndex((character, index) => character !== pull.title[index]);
  return [{ what, line: only.line, at, problem: `It must equal the title, "${pull.title}".` }];
}

async function listCommits(github: GitHub | undefined, pull: PullRequest): Promise<CommitList> {
  if (!github) throw new UserError('Cannot list the commits: there is no token. Give one with "pull-requests: read".');
  const request = { ...job.repository, pull_number: pull.number, per_page: 100 };
  const listed = await github.paginate(github.rest.pulls.listCommits, request).catch((error: unknown) => {
    throw explainFailure(error, 'list the commits', 'pull-requests: read');
  });
  const own = listed.filter(({ parents }) => parents.length < 2);
  return {
    commits: own.map(({ sha, commit }) => ({ id: sha.slice(0, 7), line: firstLine(commit.message) })),
    isComplete: pull.commitCount === undefined ? listed.length < MAX_LISTED : listed.length >= pull.commitCount,
  };
}
