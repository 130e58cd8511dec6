import { createHash } from 'node:crypto';
import { existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { askGit, eventNames, pitcrewFolder, userCacheFolder, type WorkflowOptions } from '@pitcrew/local/runner';
import type { ServiceOptions } from '@pitcrew/local/services';
import { messageOf, readJsonFile } from '@pitcrew/toolkit';
import { pairsOf, type Parsed, UsageError } from '../command.ts';
import { readSecretFile } from './secret-file.ts';

export const SHARED_FLAGS = {
  event: { type: 'string' },
  payload: { type: 'string' },
  ref: { type: 'string' },
  secret: { type: 'string', multiple: true },
  'secret-file': { type: 'string', multiple: true },
  var: { type: 'string', multiple: true },
  env: { type: 'string', multiple: true },
  action: { type: 'string', multiple: true },
  'git-server': { type: 'string' },
  trust: { type: 'string' },
  project: { type: 'string' },
  state: { type: 'string' },
  debug: { type: 'boolean' },
  json: { type: 'boolean' },
} as const;

export const SHARED_HELP = `  --event NAME          The event. Default: one that starts the workflow on this branch, push first
  --payload FILE        The event's JSON, laid over one that is made from the project
  --ref REF             The branch, or a full ref such as refs/tags/v1. Default: the current branch
  --secret NAME[=VALUE] A secret; without a value, the variable of that name. Repeatable
  --secret-file FILE    Secrets as NAME=VALUE lines, as in a .env file. Repeatable
  --var NAME=VALUE      A value of the vars context. Repeatable
  --env NAME[=VALUE]    An environment variable for every job. Repeatable
  --action REPO=FOLDER  The folder to use for owner/repo or owner/repo@ref. Repeatable
  --git-server URL      Where other actions are fetched from. Default: https://github.com
  --trust FILE          The trust policies of the local cloud token services, as JSON
  --project FOLDER      The project. Default: the git repository around this folder, or else this folder
  --state FOLDER        Where the cache and the results are kept. Default: under ~/.cache/pitcrew
  --debug               Show debug messages
  --json                Print the result as JSON, and the progress on standard error`;

const DEFAULT_BRANCH_REFS = ['refs/remotes/origin/HEAD', 'refs/remotes/origin/ma*', 'refs/heads/ma*'];

export interface Settings {
  project: string;
  state: string;
  json: boolean;
  services: Omit<ServiceOptions, 'directory'>;
  options: Omit<WorkflowOptions, 'root' | 'directory'>;
}

/** What `run` and `action` have in common: the flags, and what git knows of the project. */
export async function readSettings(flags: Parsed<typeof SHARED_FLAGS>['values']): Promise<Settings> {
  if (flags.event !== undefined && !eventNames().includes(flags.event)) {
    throw new UsageError(`--event: there is no event "${flags.event}". GitHub has ${eventNames().join(', ')}.`);
  }
  const mappings = Object.entries(pairsOf('action', flags.action));
  const start = folderOf('project', flags.project ?? '.');
  const [top, remote, branches = ''] = await Promise.all([
    flags.project || existsSync('.git') ? undefined : askGit(start, ['rev-parse', '--show-toplevel']),
    askGit(start, ['config', 'remote.origin.url']),
    askGit(start, ['for-each-ref', '--format=%(refname) %(symref)', ...DEFAULT_BRANCH_REFS]),
  ]);
  const project = path.resolve(top ?? start);
  const name = path.basename(project).replace(/[^\w.-]+/g, '-') || 'project';
  const defaultBranch = defaultBranchIn(branches);
  const payload = readObject('payload', flags.payload);
  const inFiles = (flags['secret-file'] ?? []).flatMap((file) => Object.entries(readSecretFile(file)));
  const digest = createHash('sha256').update(project).digest('hex').slice(0, 8);

  return {
    project,
    state: path.resolve(flags.state ?? path.join(userCacheFolder(), `${name}-${digest}`)),
    json: flags.json ?? false,
    services: { trust: readObject('trust', flags.trust) },
    options: {
      checkout: project,
      github: {
        repository: /[:/](\w[\w-]*\/\w[\w.-]*?)(\.git)?\/?$/.exec(remote ?? '')?.[1] ?? `local/${name}`,
        event: { ...payload, repository: { default_branch: defaultBranch, ...(payload.repository as object) } },
        ...(flags.event && { event_name: flags.event }),
        ...(flags.ref && { ref: flags.ref.startsWith('refs/') ? flags.ref : `refs/heads/${flags.ref}` }),
      },
      secrets: { ...Object.fromEntries(inFiles), ...pairsOf('secret', flags.secret, process.env) },
      vars: pairsOf('var', flags.var),
      env: pairsOf('env', flags.env, process.env),
      debug: flags.debug,
      copyActions: true,
      actions: Object.fromEntries(mappings.map(([repository, folder]) => [repository, folderOf('action', folder)])),
      pitcrewFolder: pitcrewFolder(),
      gitServerUrl: flags['git-server'] ?? 'https://github.com',
      actionStore: path.resolve(flags.state ?? userCacheFolder(), 'actions'),
    },
  };
}

/** @param listing a line for each ref, with the ref that it points to */
function defaultBranchIn(listing: string): string {
  const named = / refs\/remotes\/origin\/(.+)/.exec(listing)?.[1];
  const refs = listing.split(/\s+/);
  const usual = ['remotes/origin/main', 'remotes/origin/master', 'heads/main', 'heads/master'];
  return named ?? path.posix.basename(usual.find((name) => refs.includes(`refs/${name}`)) ?? 'main');
}

function folderOf(flag: string, folder: string): string {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return realpathSync(folder);
  throw new UsageError(`--${flag}: there is no folder ${folder}.`);
}

function readObject(flag: string, file: string | undefined): Record<string, unknown> {
  if (file === undefined) return {};
  try {
    const value = readJsonFile(file);
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
    throw new Error(`${file} must hold a JSON object.`);
  } catch (error) {
    throw new UsageError(`--${flag}: ${messageOf(error)}`);
  }
}
