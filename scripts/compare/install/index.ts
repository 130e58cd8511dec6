import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Sandbox } from '@pitcrew/local/testing';
import { UserError } from '@pitcrew/toolkit';
import { parsePairs } from '../pairs.ts';
import { checkOut, copyWithout, lastCommits } from './checkouts.ts';
import type { Ecosystem } from './ecosystem.ts';
import { Jobs } from './jobs.ts';
import { node } from './node.ts';
import { python } from './python.ts';
import { compareRuns, type Verdict } from './verdict.ts';

const ECOSYSTEMS: Ecosystem[] = [node, python];
const NAMES = ECOSYSTEMS.map(({ name }) => name).join(' or ');

export const help = `Usage: npm run compare -- install <folder> [options]

Installs a checkout with the action, cold and warm, and with the plain command, each on a clean machine. Compares the
workspaces by content, mode and link, and exits with 1 on a difference.

  --commits N           Goes along the last N commits, carrying the cache
  --dependency-commits  Counts only the commits that changed a manifest or a lockfile
  --with NAME=VALUE     An input of the action. Can be repeated
  --env NAME=VALUE      A variable of every job. Can be repeated
  --ecosystem NAME      ${NAMES}. By default the first whose files the project has
  --plain COMMAND       The plain command, if not the manager's frozen install
  --after COMMAND       Runs after every install, such as "pnpm test"
  --verbose             Prints the jobs' logs`;

const OPTIONS = {
  commits: { type: 'string' },
  'dependency-commits': { type: 'boolean' },
  with: { type: 'string', multiple: true },
  env: { type: 'string', multiple: true },
  ecosystem: { type: 'string' },
  plain: { type: 'string' },
  after: { type: 'string' },
  verbose: { type: 'boolean' },
} as const;

export async function compare(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { plain, after, verbose = false } = values;
  const [given, ...others] = positionals;
  if (!given || others.length > 0) throw new UserError(help);
  const folder = path.resolve(given);
  if (!existsSync(folder)) throw new UserError(`There is no folder ${folder}.`);
  if (values.commits !== undefined && !/^[1-9]\d*$/.test(values.commits)) {
    throw new UserError(`--commits is "${values.commits}": expected a whole number above 0.`);
  }

  const inputs = parsePairs('--with', values.with);
  const ecosystem = chooseEcosystem(path.join(folder, inputs['working-directory']?.split('\n')[0] ?? ''), values);
  const env = { ...(await ecosystem.env?.()), ...parsePairs('--env', values.env) };
  const files = values['dependency-commits'] ? ecosystem.projectFiles : [];
  const commits = values.commits ? await lastCommits(folder, Number(values.commits), files) : [undefined];

  await using box = await Sandbox.start();
  const checkout = path.join(box.directory, 'checkout');
  const jobs = new Jobs(box, { ecosystem, checkout, inputs, env, plain, after });
  const verdicts: Verdict[] = [];
  for (const commit of commits) {
    console.log(`${path.basename(folder)} ${commit?.slice(0, 10) ?? ''}`);
    if (commit) await checkOut(folder, commit, checkout);
    else copyWithout(folder, ecosystem.installedFolders, checkout);
    verdicts.push(await compareRuns(jobs, verdicts.length === 0 ? ['cold', 'warm'] : ['next'], verbose));
  }

  const count = (wanted: Verdict): number => verdicts.filter((verdict) => verdict === wanted).length;
  console.log(`Same: ${count('same')}. Different: ${count('different')}. Both fail: ${count('both fail')}.`);
  if (count('both fail') === verdicts.length) throw new UserError('Nothing was compared: no install passed.');
  return count('different') === 0;
}

function chooseEcosystem(directory: string, { ecosystem }: { ecosystem?: string }): Ecosystem {
  const present = readdirSync(directory);
  const found = ECOSYSTEMS.find(({ name, projectFiles }) =>
    ecosystem ? name === ecosystem : projectFiles.some((file) => present.includes(file)),
  );
  if (found) return found;
  if (ecosystem) throw new UserError(`--ecosystem is "${ecosystem}": expected ${NAMES}.`);
  throw new UserError(`${directory} holds no project. Name its folder: --with working-directory=<folder>.`);
}
