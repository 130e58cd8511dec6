// What the action writes back to the pull request. None of it changes whether the title is valid.
import type { Header } from '@pitcrew/conventional-commits';
import { isForkOrDependabotRun, job, log, UserError } from '@pitcrew/toolkit';
import { explainFailure, type GitHub, isDenied, statusOf } from '@pitcrew/toolkit/github';
import { asSummary, type Finding } from './findings.ts';
import type { Settings } from './interface.ts';
import { type PullRequest, tokenOf } from './pull-request.ts';

export interface Outcome {
  findings: Finding[];
  /** Present only if the title is valid. */
  header?: Header;
  inProgress?: boolean;
}

const MARKER = '<!-- pitcrew semantic-pr -->\n\n';
const COMMENT_LIMIT = 60_000;
// Branch protection rules know the status by the name that the replaced action gave it.
const STATUS_CONTEXT = 'action-semantic-pull-request';
const READ_ONLY = ' On pull_request, the token for a fork or for Dependabot only reads, whatever the workflow asks.';

export async function giveFeedback(
  github: GitHub | undefined,
  pull: PullRequest,
  { findings, header, inProgress }: Outcome,
  settings: Settings,
): Promise<void> {
  async function attempt(
    what: string,
    permission: string,
    write: (github: GitHub) => Promise<unknown>,
  ): Promise<boolean> {
    try {
      if (github) await write(github);
      else log.notice(`Cannot ${what}: there is no token.`);
      return github !== undefined;
    } catch (error) {
      const failure = explainFailure(error, what, permission);
      if (isDenied(error) && isForkOrDependabotRun()) log.notice(failure.message + READ_ONLY);
      // A step with findings fails anyway, and they are what its error should say.
      else if (isDenied(error) && findings.length === 0) throw failure;
      else log.warning(failure.message);
      return false;
    }
  }

  const wantsWrites = !pull.queued && (settings.comment || settings.labels !== undefined);
  if (wantsWrites && !pull.current) {
    log.notice('The comment and the labels are left as they are, because the title may be out of date.');
  } else if (wantsWrites) {
    const permission = 'pull-requests: write';
    if (settings.comment)
      await attempt('update the comment', permission, (api) => comment(api, pull, findings, settings));
    if (header) await attempt('update the labels', permission, (api) => label(api, pull, header, settings));
  }

  if (!settings.wip) return;
  const waitsFor = inProgress ? 'The title starts with [WIP].' : findings.length > 0 && 'The check failed.';
  const state = waitsFor ? 'pending' : 'success';
  const status = { ...job.repository, sha: pull.sha, context: STATUS_CONTEXT, description: waitsFor || 'Ready.' };
  const isSet = await attempt('set the commit status', 'statuses: write', (api) =>
    api.rest.repos.createCommitStatus({ ...status, state }),
  );
  if (inProgress && !isSet) {
    throw new UserError('The title starts with [WIP], and no pending status holds the pull request back.');
  }
}

async function comment(github: GitHub, pull: PullRequest, findings: Finding[], settings: Settings): Promise<void> {
  const { issues } = github.rest;
  const issue = { ...job.repository, issue_number: pull.number };
  // A job's or an app's token writes as a bot, so what a person wrote is not ours even if it has the marker.
  const writesAsBot = tokenOf(settings)?.startsWith('ghs_');
  const findOurs = async (): Promise<{ id: number; body?: string }[]> =>
    (await github.paginate(issues.listComments, { ...issue, per_page: 100 })).filter(
      ({ body, user }) => body?.startsWith(MARKER) && (user?.type === 'Bot' || !writesAsBot),
    );
  let ours = await findOurs();
  if (findings.length > 0) {
    const body = MARKER + asSummary(findings).toString(COMMENT_LIMIT).trimEnd();
    if (ours.length === 0) {
      await issues.createComment({ ...issue, body });
      // A run for another edit may have written one meanwhile. Both then keep the oldest.
      ours = await findOurs();
    }
    const kept = ours.shift();
    if (kept && kept.body !== body) await issues.updateComment({ ...job.repository, comment_id: kept.id, body });
  }
  for (const { id } of ours) await issues.deleteComment({ ...job.repository, comment_id: id }).catch(unlessGone);
}

async function label(github: GitHub, pull: PullRequest, header: Header, { labels = [] }: Settings): Promise<void> {
  const issue = { ...job.repository, issue_number: pull.number };
  const applies = (type: string): boolean => type === header.type || (type === 'breaking' && header.breaking);
  const managed = labels.map(({ label }) => label);
  const wanted = labels.filter(({ type }) => applies(type)).map(({ label }) => label);
  // GitHub ignores case in the names of labels.
  const has = (names: string[], name: string): boolean => names.some((one) => one.toLowerCase() === name.toLowerCase());

  const missing = wanted.filter((name) => !has(pull.labels, name));
  if (missing.length > 0) await github.rest.issues.addLabels({ ...issue, labels: missing });
  for (const name of pull.labels.filter((name) => has(managed, name) && !has(wanted, name))) {
    await github.rest.issues.removeLabel({ ...issue, name }).catch(unlessGone);
  }
}

/** A run for another edit may have removed it first. */
function unlessGone(error: unknown): void {
  if (statusOf(error) !== 404) throw error;
}
