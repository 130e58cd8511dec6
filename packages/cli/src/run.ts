import { statSync } from 'node:fs';
import path from 'node:path';
import { readSource } from '@pitcrew/runner';
import { onlyArgument, pairsOf, parseFlags, UsageError } from './command.ts';
import { runLocally } from './local/run-locally.ts';
import { readSettings, SHARED_FLAGS, SHARED_HELP } from './local/settings.ts';

export const help = `Usage: pitcrew run <workflow.yml> [options]

Runs a workflow on this machine, on a copy of the project with its uncommitted changes.

  --job ID              Only this job and those it needs. Repeatable
  --input NAME=VALUE    An input of workflow_dispatch or workflow_call. Repeatable
  --ignore-filters      Run even if "on" says that the event does not start the workflow
  --rerun-failed        Run the failed jobs of the workflow's last run again, as a new attempt
  --parallel N          How many jobs run at once. Default: the number of cores, at least 4
${SHARED_HELP}`;

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, {
    ...SHARED_FLAGS,
    job: { type: 'string', multiple: true },
    input: { type: 'string', multiple: true },
    'ignore-filters': { type: 'boolean' },
    'rerun-failed': { type: 'boolean' },
    parallel: { type: 'string' },
  });
  const file = onlyArgument(positionals, 'workflow file');
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory() !== false)
    throw new UsageError(`There is no file ${file}.`);
  if (!/^[1-9]\d*$/.test(values.parallel ?? '1')) throw new UsageError('--parallel takes a whole number from 1.');

  const settings = await readSettings(values);
  Object.assign(settings.options, {
    jobs: values.job,
    inputs: pairsOf('input', values.input),
    ignoreFilters: values['ignore-filters'],
    parallel: values.parallel && Number(values.parallel),
  });
  const name = path.relative(settings.project, path.resolve(file)).replaceAll(path.sep, '/');
  return runLocally({ content: readSource(file), file: name, rerun: values['rerun-failed'] }, settings);
}
