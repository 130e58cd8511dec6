import { job, log, UserError } from '@pitcrew/toolkit';
import { createGitHub, explainFailure, type GitHub } from '@pitcrew/toolkit/github';
import type { Settings } from './interface.ts';

export interface PullRequest {
  number: number;
  title: string;
  body: string;
  labels: string[];
  /** The commit that the check reports on: in a merge queue, the queue's own. */
  sha: string;
  queued: boolean;
  /** Whether this is what the API says now, rather than what the event said. */
  current: boolean;
  commitCount?: number;
}

interface PullRequestJson {
  number: number;
  title: string;
  body?: string | null;
  labels?: { name: string }[];
  head?: { sha: string };
  commits?: number;
}

interface Payload {
  pull_request: PullRequestJson;
  merge_group: { head_ref: string; head_sha: string; head_commit?: { message: string } };
}

export function tokenOf({ 'github-token': given, 'job-token': jobs }: Settings): string | undefined {
  return given && given !== jobs ? given : process.env.GITHUB_TOKEN?.trim() || given || jobs;
}

export function connect(settings: Settings): GitHub | undefined {
  if (settings.githubBaseUrl) process.env.GITHUB_API_URL = settings.githubBaseUrl;
  const token = tokenOf(settings);
  return token ? createGitHub(token) : undefined;
}

/** The event's pull request as it is now, since a re-run repeats the old event. */
export async function readPullRequest(github: GitHub | undefined): Promise<PullRequest> {
  const { pull_request: inEvent, merge_group: group } = job.event<Payload>();
  const number = inEvent?.number ?? Number(/\/pr-(\d+)-[\da-f]+$/.exec(group?.head_ref ?? '')?.[1]);
  if (!number) {
    throw new UserError(
      `This ${job.eventName} event names no pull request. ` +
        'Run the action on pull_request, pull_request_target or merge_group, or give it a "title".',
    );
  }
  const from = (json: PullRequestJson, current: boolean): PullRequest => ({
    number,
    title: json.title,
    body: json.body ?? '',
    labels: json.labels?.map(({ name }) => name) ?? [],
    sha: group?.head_sha ?? json.head?.sha ?? '',
    queued: group !== undefined,
    current,
    commitCount: json.commits,
  });

  let failure = `Cannot read pull request #${number}: there is no token.`;
  try {
    if (github) return from((await github.rest.pulls.get({ ...job.repository, pull_number: number })).data, true);
  } catch (error) {
    failure = explainFailure(error, `read pull request #${number}`, 'pull-requests: read').message;
  }
  if (Number(process.env.GITHUB_RUN_ATTEMPT) > 1) {
    throw new UserError(`${failure}\nA re-run repeats the old event, whose title and labels may have changed since.`);
  }
  const known = inEvent ?? fromQueueCommit(number, group?.head_commit?.message ?? '');
  if (!known) throw new UserError(`${failure}\nThe merge queue's event does not hold its title.`);
  log.warning(`${failure}\nChecking the title in the event instead. A re-run cannot do that, and fails.`);
  return from(known, false);
}

/** GitHub's messages for a merge and for a squash hold the title. A rebase leaves no trace of it. */
function fromQueueCommit(number: number, message: string): PullRequestJson | undefined {
  const [, title, body] =
    new RegExp(`^Merge pull request #${number} from .*\n\n(.+)([^]*)`).exec(message) ??
    new RegExp(`^(.+) \\(#${number}\\)(\n[^]*)?$`).exec(message) ??
    [];
  return title === undefined ? undefined : { number, title, body };
}
