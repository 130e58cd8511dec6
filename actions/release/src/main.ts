import { rmSync } from 'node:fs';
import path from 'node:path';
import { Git } from '@pitcrew/git';
import { inline, type Inputs, job, log, Summary, UserError } from '@pitcrew/toolkit';
import { GitHubRelease } from './github-release.ts';
import { type inputs, outputs } from './interface.ts';
import { releaseNotes } from './notes.ts';
import { type Plan, planRelease } from './plan.ts';
import { Remote } from './remote.ts';
import { verify } from './verify/index.ts';
import { isStable } from './versions.ts';

type Given = Inputs<typeof inputs>;

export async function main(given: Given): Promise<void> {
  if (given.rollback && !(given.version && isStable(given.version))) {
    throw new UserError('Input "rollback" needs "version" to name the stable release to go back to, such as v1.2.3.');
  }
  if (given['github-release'] && !(given.token ?? given['job-token']))
    throw new UserError('Input "github-release" needs a "token".');

  const scratch = job.makeTempDirectory('release');
  outputs.set({ released: false });
  try {
    await release(given, scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function release(given: Given, scratch: string): Promise<void> {
  const { version, 'minor-tag': minorTag, rollback, 'dry-run': dryRun } = given;
  const token = given.token ?? given['job-token'];
  const checkout = new Git({ cwd: job.workingDirectory(given['working-directory']), token });
  const remote = await Remote.open(
    checkout,
    { given: given.token, jobs: given['job-token'] },
    path.join(scratch, 'remote'),
  );
  if (
    !dryRun &&
    /^refs\/pull\/\d+\/merge$/.test(process.env.GITHUB_REF ?? '') &&
    remote.head === process.env.GITHUB_SHA
  ) {
    throw new UserError(
      'The checkout is the trial merge of a pull request. Release from a branch, or set "dry-run: true".',
    );
  }

  const plan = await planRelease(remote, { version, minorTag, rollback, stayOnV0: given['stay-on-v0'] });
  if (typeof plan === 'string') return log.info(`Nothing to release. ${plan}`);

  const { owner, repo } = job.repository;
  const compareUrl = plan.previous && `${job.serverUrl}/${owner}/${repo}/compare/${plan.previous}...${plan.version}`;
  const notes = releaseNotes(plan.changes, compareUrl);
  // Looked up before the push, so that an API that is out of reach stops the run while nothing is written.
  const page = given['github-release'] && token && !rollback ? new GitHubRelease(token, plan) : undefined;
  const found = await page?.find();
  const unpublished = found?.draft === false ? undefined : page;

  const steps = plan.moves.map(({ name, from }) =>
    from ? `move ${name} from ${from.commit.slice(0, 7)}` : `create ${name}`,
  );
  if (unpublished) steps.push(found ? 'publish the draft release' : 'publish the release');
  // A rollback goes to a commit that is released already, and that the checkout does not hold.
  if (given.verify && !rollback && steps.length > 0) await verify(checkout, given.verify.command, scratch);

  for (const remark of plan.remarks) log.notice(remark);
  if (!dryRun && plan.moves.length > 0) {
    await remote.push(plan.moves, plan.commit);
    outputs.set({ released: true });
  }
  outputs.set({
    version: plan.version,
    'major-tag': plan.majorTag,
    sha: plan.commit,
    'previous-version': plan.previous,
    notes,
  });
  if (!dryRun && unpublished) outputs.set({ url: await unpublished.publish(notes, found), released: true });
  else outputs.set({ url: found?.html_url });

  await report(plan, steps, notes, dryRun);
}

async function report({ version, commit }: Plan, steps: string[], notes: string, dryRun: boolean): Promise<void> {
  const subject = `${version} at ${commit.slice(0, 7)}`;
  if (steps.length === 0) return log.info(`${subject} is released already.`);
  const line = `${dryRun ? 'Dry run, nothing written' : 'Done'} for ${subject}: ${steps.join(', ')}.`;
  await log.group('Release notes', () => log.info(notes));
  log.info(line);
  new Summary()
    .heading(['Release ', inline.code(version)])
    .paragraph(line)
    .details('Notes', new Summary().code(notes))
    .write();
}
