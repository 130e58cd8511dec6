import { cancellation, formatBytes, job, log, mapConcurrently, messageOf, plural } from '@pitcrew/toolkit';
import { createGitHub, type GitHub, isDenied, statusOf } from '@pitcrew/toolkit/github';
import { KEY_PREFIX } from './keys.ts';
import { type Listed, planRotation } from './rotation-plan.ts';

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

async function listEntries(github: GitHub): Promise<Listed[]> {
  const query = { ...job.repository, key: KEY_PREFIX, sort: 'created_at', direction: 'asc', per_page: 100 } as const;
  const entries = await github.paginate(github.rest.actions.getActionsCacheList, query);
  return entries.map(({ id = 0, key = '', ref = '', size_in_bytes: size = 0, created_at: created = '' }) => ({
    id,
    key,
    ref,
    size,
    createdAt: Date.parse(created),
  }));
}

/** Deletes the entries of this ref that no build can still want, if the token may. */
export async function rotate(token: string): Promise<void> {
  const github = createGitHub(token);
  try {
    // In this order, a build that ends in between has its index in the list.
    const busySince = await findBusySince(github);
    const plan = planRotation(await listEntries(github), process.env.GITHUB_REF ?? '', busySince);
    const doomed = plan.slice(0, MAX_DELETIONS);
    await mapConcurrently(doomed, PARALLEL_DELETIONS, async ({ id }) => {
      try {
        await github.rest.actions.deleteActionsCacheById({ ...job.repository, cache_id: id });
      } catch (error) {
        if (statusOf(error) !== 404) throw error;
      }
    });
    const freed = formatBytes(doomed.reduce((sum, { size }) => sum + size, 0));
    if (doomed.length > 0)
      log.info(`Deleted ${plural(doomed.length, 'superseded entry', 'superseded entries')} (${freed}).`);
  } catch (error) {
    cancellation.throwIfAborted();
    const advice = 'Add "actions: write" under "permissions:" in the workflow to have them deleted.';
    log.info(`Superseded cache entries are left to expire. ${isDenied(error) ? advice : messageOf(error)}`);
  }
}
