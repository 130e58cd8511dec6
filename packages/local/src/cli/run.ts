import { statSync } from 'node:fs';
import path from 'node:path';
import { readSource } from '@pitcrew/local/runner';
import { onlyArgument, pairsOf, parseFlags, UsageError } from './command.ts';
import { dryRun } from './local/dry-run.ts';
import { listWorkflows } from './local/list-workflows.ts';
import { runLocally } from './local/run-locally.ts';
import { readSettings, SHARED_FLAGS, SHARED_HELP } from './local/settings.ts';

export const help = `Usage: pitcrew run [workflow.yml] [options]

Runs a workflow on this machine, on a copy of the project with its uncommitted changes.
With no file, lists the project's workflows.

  --job ID              Only this job and those it needs. Repeatable
  --matrix KEY=VALUE    Only the matrix jobs with this value. Repeatable
  --all-systems         Also run the jobs for other operating systems, on this one
  --dry-run             Show the jobs and steps that would run, and run nothing
  --yes                 Do not ask before a job that has an environment
  --input NAME=VALUE    An input of workflow_dispatch or workflow_call. Repeatable
  --ignore-filters      Run even if "on" says that the event does not start the workflow
  --rerun-failed        Run the failed jobs of the workflow's last run again, as a new attempt
  --parallel N          How many jobs run at once. Default: the number of cores, at least 4
${SHARED_HELP}`;

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, {
    ...SHARED_FLAGS,
    job: { type: 'string', multiple: true },
    matrix: { type: 'string', multiple: true },
    'all-systems': { type: 'boolean' },
    'dry-run': { type: 'boolean' },
    yes: { type: 'boolean' },
    input: { type: 'string', multiple: true },
    'ignore-filters': { type: 'boolean' },
    'rerun-failed': { type: 'boolean' },
    parallel: { type: 'string' },
  });
  if (positionals.length === 0) {
    const { project, json } = await readSettings(values);
    listWorkflows(project, json);
    return 0;
  }
  const file = onlyArgument(positionals, 'workflow file');
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory() !== false)
    throw new UsageError(`There is no file ${file}.`);
  if (!/^[1-9]\d*$/.test(values.parallel ?? '1')) throw new UsageError('--parallel takes a whole number from 1.');
  if (values['dry-run'] && values['rerun-failed']) throw new UsageError('Give --dry-run or --rerun-failed, not both.');

  const settings = await readSettings(values);
  Object.assign(settings.options, {
    jobs: values.job,
    matrix: matrixFilter(values.matrix),
    allSystems: values['all-systems'],
    // A payload or a tag is meant for one event.
    pickEvent: !values.payload && !values.ref?.startsWith('refs/tags/'),
    inputs: pairsOf('input', values.input),
    ignoreFilters: values['ignore-filters'],
    parallel: values.parallel && Number(values.parallel),
  });
  const name = path.relative(settings.project, path.resolve(file)).replaceAll(path.sep, '/');
  const content = readSource(file);
  if (values['dry-run']) return dryRun(content, name, settings);
  const asks = process.stdin.isTTY && !values.yes;
  return runLocally({ content, file: name, rerun: values['rerun-failed'], asks }, settings);
}

function matrixFilter(texts: string[] = []): Record<string, string[]> {
  const filter: Record<string, string[]> = {};
  for (const [key, value] of texts.flatMap((text) => Object.entries(pairsOf('matrix', [text])))) {
    filter[key] = [...(filter[key] ?? []), value];
  }
  return filter;
}
