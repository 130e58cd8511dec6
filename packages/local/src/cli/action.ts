import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { askGit, pitcrewFolder, readAction } from '@pitcrew/local/runner';
import { onlyArgument, pairsOf, parseFlags, UsageError } from './command.ts';
import { runLocally } from './local/run-locally.ts';
import { readSettings, SHARED_FLAGS, SHARED_HELP } from './local/settings.ts';

export const help = `Usage: pitcrew action <folder | owner/repo[/path]@ref> [options]

Runs one action, with all permissions, on a copy of the project, and shows its outputs.

  --with NAME=VALUE     An input. Repeatable
${SHARED_HELP}`;

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, { ...SHARED_FLAGS, with: { type: 'string', multiple: true } });
  const action = onlyArgument(positionals, 'action');
  const inputs = pairsOf('with', values.with);
  const settings = await readSettings(values);

  let uses = action;
  if (['action.yml', 'action.yaml'].some((name) => existsSync(path.join(action, name)))) {
    readAction(action);
    const folder = realpathSync(action);
    const repositoryFolder = await repositoryAround(folder);
    settings.options.repositoryFolder = repositoryFolder;
    uses = `$/${path.relative(repositoryFolder, folder).replaceAll(path.sep, '/') || '.'}`;
  } else if (existsSync(action) || !/^\w.*\/.+@/.test(action)) {
    throw new UsageError(`There is no action.yml in ${action}.`);
  }

  const steps = [
    { name: 'Copy the project', uses: 'actions/checkout@local', with: { 'fetch-depth': 0 } },
    { name: `Run ${action}`, id: 'action', uses, with: inputs },
  ];
  const on = settings.options.github?.event_name ?? 'push';
  const workflow = { name: action, on, jobs: { action: { 'runs-on': 'local', permissions: 'write-all', steps } } };
  return runLocally({ content: JSON.stringify(workflow), file: 'action', outputsOf: 'action' }, settings);
}

/** What `$/` means inside the action. */
async function repositoryAround(folder: string): Promise<string> {
  const own = pitcrewFolder();
  if (own && folder.startsWith(path.join(own, 'actions') + path.sep)) return own;
  return path.resolve((await askGit(folder, ['rev-parse', '--show-toplevel'])) ?? folder);
}
