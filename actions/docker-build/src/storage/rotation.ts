import { deleteEntry, listAllEntries, type ListedEntry } from '@pitcrew/cache-steps/listing';
import { KEY_PREFIX } from '@pitcrew/docker/keys';
import { cancellation, formatBytes, job, log, mapConcurrently, messageOf, plural } from '@pitcrew/toolkit';
import { createGitHub, type GitHub, isDenied } from '@pitcrew/toolkit/github';
import { planRotation } from './rotation-plan.ts';

// GitHub limits how fast a token may delete. What is left over goes with the next build.
const MAX_DELETIONS = 100;
const PARALLEL_DELETIONS = 4;

async function findBusySince(github: GitHub): Promise<number> {
  const { actions } = github.rest;
  const ownRun = Number(process.env.GITHUB_RUN_ID);
  const where = { ...job.repository, per_page: 100 };
  const [runs, jobs] = await Promise.all([
    github.paginate(actions.listWorkflowRunsForRepo, { ...where, status: 'in_progress' }),
    github.paginate(actions.listJobsForWorkflowRun, { ...where, run_id: ownRun }),
  ]);
  const starts = runs.filter(({ id }) => id !== ownRun).map((run) => run.run_started_at ?? run.created_at);
  const ownJobs = jobs.filter(({ status }) => status === 'in_progress');
  if (ownJobs.length > 1) starts.push(...ownJobs.map(({ started_at: start }) => start));
  return Math.min(...starts.map((start) => Date.parse(start)));
}

/** The entries of this ref, and the indexes of all: other refs' layers could fill many pages. */
async function listRelevant(github: GitHub, ref: string): Promise<ListedEntry[]> {
  const [own, ...indexes] = await Promise.all([
    listAllEntries(github, { key: KEY_PREFIX, ref }),
    listAllEntries(github, { key: `${KEY_PREFIX}index-` }),
    listAllEntries(github, { key: `${KEY_PREFIX}mountindex-` }),
  ]);
  return [...own, ...indexes.flat().filter((entry) => entry.ref !== ref)];
}

/** Deletes the entries of this ref that no build can still want, if the token may. */
export async function rotate(token: string): Promise<void> {
  // The build is done, and does not wait for a rate limit or an outage to end.
  const github = createGitHub(token, { attempts: 1, timeoutMs: 5000 });
  const ref = process.env.GITHUB_REF ?? '';
  try {
    // The order matters: a build that ends between the two calls has its index in the list.
    const busySince = await findBusySince(github);
    const plan = planRotation(await listRelevant(github, ref), ref, busySince);
    const batch = plan.slice(0, MAX_DELETIONS);
    await mapConcurrently(batch, PARALLEL_DELETIONS, (entry) => deleteEntry(github, entry));
    const freed = formatBytes(batch.reduce((sum, { size }) => sum + size, 0));
    if (batch.length > 0)
      log.info(`Deleted ${plural(batch.length, 'superseded entry', 'superseded entries')} (${freed}).`);
  } catch (error) {
    cancellation.throwIfAborted();
    const advice = 'Add "actions: write" under "permissions:" in the workflow to have them deleted.';
    log.info(`Superseded cache entries are left to expire. ${isDenied(error) ? advice : messageOf(error)}`);
  }
}
