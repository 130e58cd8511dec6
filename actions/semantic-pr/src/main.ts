import { breakingNotes, bumpOf, parseBody } from '@pitcrew/conventional-commits';
import { log, UserError } from '@pitcrew/toolkit';
import { examineCommits } from './commits.ts';
import { giveFeedback, type Outcome } from './feedback.ts';
import { asSummary, asText, examine, type Finding, firstLine } from './findings.ts';
import { outputs, type Settings } from './interface.ts';
import { connect, readPullRequest } from './pull-request.ts';
import { checkSettings, judge } from './rules.ts';

const FOR_PULL_REQUESTS = [
  'ignoreLabels',
  'wip',
  'validateSingleCommit',
  'check-commits',
  'comment',
  'labels',
] as const;

export async function main(settings: Settings): Promise<void> {
  checkSettings(settings);
  let findings: Finding[];
  try {
    findings = settings.title === undefined ? await checkPullRequest(settings) : checkText(settings.title, settings);
  } catch (error) {
    if (error instanceof UserError) outputs.set({ valid: false, error_message: error.message });
    throw error;
  }
  if (findings.length === 0) return;
  const message = asText(findings);
  outputs.set({ valid: false, error_message: message });
  asSummary(findings).write();
  throw new UserError(message);
}

function checkText(text: string, settings: Settings): Finding[] {
  const unused = FOR_PULL_REQUESTS.filter((name) => [settings[name]].flat().some(Boolean));
  if (unused.length > 0) {
    throw new UserError(`With "title" no pull request is read. Remove it, or these inputs: ${unused.join(', ')}.`);
  }
  const title = firstLine(text);
  return checkTitle(title, text.slice(title.length), settings).findings;
}

async function checkPullRequest(settings: Settings): Promise<Finding[]> {
  const github = connect(settings);
  const pull = await readPullRequest(github);
  const ignored = pull.labels.find((name) => settings.ignoreLabels.includes(name));
  const inProgress = ignored === undefined && settings.wip && /^\[WIP\]\s/.test(pull.title);

  let outcome: Outcome = { findings: [], inProgress };
  if (ignored !== undefined || inProgress) {
    log.info(`Not checked, because of ${inProgress ? '[WIP] in the title' : `the label "${ignored}"`}.`);
    outputs.set({ skipped: true });
  } else {
    outcome = checkTitle(pull.title, pull.body, settings);
    outcome.findings.push(...(await examineCommits(github, pull, settings)));
  }
  await giveFeedback(github, pull, outcome, settings);
  return outcome.findings;
}

function checkTitle(title: string, body: string, settings: Settings): Outcome {
  const { header: parsed, violation } = judge(title, settings);
  const announcesBreak = breakingNotes(parseBody(body).footers).length > 0;
  const header = parsed && { ...parsed, breaking: parsed.breaking || announcesBreak };
  outputs.set({ skipped: false, valid: !violation, ...header, bump: header && bumpOf(header) });
  if (violation || !header) return { findings: examine('The title', title, settings) };
  log.info(`The title is valid (bump: ${bumpOf(header)}): ${title}`);
  return { findings: [], header };
}
