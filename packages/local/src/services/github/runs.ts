import { fields, links, repositoryJson, timestamp } from '@pitcrew/local/payloads';
import type { Grant, Jobs } from '../jobs.ts';
import type { Endpoint, RestCall } from './api.ts';
import { page } from './paging.ts';

function runJson({ apiUrl, repository }: RestCall, { github, startedAt }: Grant): object {
  return {
    ...links(
      `${apiUrl}/repos/${repository}/actions/runs/${github.run_id}`,
      'jobs logs check_suite cancel rerun artifacts workflow',
    ),
    ...fields('created_at updated_at run_started_at', timestamp(startedAt)),
    ...fields('conclusion head_branch head_commit pull_requests', null),
    ...fields('repository head_repository', repositoryJson(apiUrl, repository)),
    ...fields('id run_number', Number(github.run_id)),
    ...fields('display_title path', github.workflow ?? ''),
    node_id: `WFR_${github.run_id}`,
    workflow_id: 1,
    event: github.event_name,
    head_sha: github.sha,
    status: 'in_progress',
  };
}

function jobJson({ apiUrl, repository }: RestCall, { github, startedAt, jobBackendId }: Grant, id: number): object {
  return {
    ...links(`${apiUrl}/repos/${repository}/actions/jobs/${id}`, 'run check_run'),
    ...fields('created_at started_at', timestamp(startedAt)),
    ...fields('conclusion completed_at head_branch workflow_name', null),
    ...fields('runner_id runner_name runner_group_id runner_group_name', null),
    id,
    node_id: jobBackendId,
    run_id: Number(github.run_id),
    head_sha: github.sha,
    name: github.job,
    labels: [],
    status: 'in_progress',
  };
}

/** Only what is in progress is known: a job is forgotten when it ends, and a run with its last job. */
export function runEndpoints(jobs: Jobs): Endpoint[] {
  const running = ({ repository }: RestCall): Grant[] =>
    jobs.running().filter(({ github }) => github.repository === repository);
  return [
    {
      operation: 'runs.list',
      route: 'GET /repos/{owner}/{repo}/actions/runs',
      needs: 'actions: read',
      handle(call) {
        const listed = (call.query.get('status') ?? 'in_progress') === 'in_progress' ? running(call) : [];
        const firstJobs = listed.filter(
          (job) => job === listed.find(({ github }) => github.run_id === job.github.run_id),
        );
        return page(call, firstJobs.reverse(), (shown) => ({
          total_count: firstJobs.length,
          workflow_runs: shown.map((job) => runJson(call, job)),
        }));
      },
    },
    {
      operation: 'runs.jobs',
      route: 'GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs',
      needs: 'actions: read',
      handle(call) {
        const all = running(call).filter(({ github }) => github.run_id === call.params.run_id);
        return page(call, all, (shown) => ({
          total_count: all.length,
          jobs: shown.map((job) => jobJson(call, job, all.indexOf(job) + 1)),
        }));
      },
    },
  ];
}
