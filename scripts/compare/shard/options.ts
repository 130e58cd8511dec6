import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { UserError } from '@pitcrew/toolkit';
import { parsePairs } from '../pairs.ts';
import { type Project, usualCommand, usualSetup } from './project.ts';
import type { Sharding } from './sharded.ts';

export const help = `Usage: npm run compare -- shard <folder> [options]

Runs a checkout's tests with the plain command, and twice in shards: without timings and with them. Compares the verdict
and the counts of tests, and exits with 1 on a difference. The plain side adds up the summaries that the runners print.

  --command COMMAND  Runs the tests. By default "npm test", "pytest" or "go test ./..."
  --break COMMAND    Edits the checkout so that a test fails. That state is then compared too, in a third run
  --shards N         The number of shards. By default 3
  --with NAME=VALUE  Another input of test-shard. With coverage=true, the lines in lcov.info are compared. Can be repeated
  --env NAME=VALUE   A variable for the set-up and the tests. Can be repeated
  --setup COMMAND    Installs the project. By default npm, pnpm or pip, unless it has node_modules
  --plain COMMAND    The unsharded command, if it is another
  --plain-only       Runs no shards, to try a command and its break
  --pitcrew FOLDER   Another checkout of Pitcrew, whose bundles are run
  --verbose          Prints the jobs' logs`;

const FLAGS = {
  command: { type: 'string' },
  break: { type: 'string' },
  shards: { type: 'string', default: '3' },
  with: { type: 'string', multiple: true },
  env: { type: 'string', multiple: true },
  setup: { type: 'string' },
  plain: { type: 'string' },
  'plain-only': { type: 'boolean', default: false },
  pitcrew: { type: 'string', default: path.resolve(import.meta.dirname, '../../..') },
  verbose: { type: 'boolean', default: false },
} as const;

export interface Options extends Sharding, Omit<Project, 'job'> {
  folder: string;
  env: Record<string, string>;
  setup?: string;
  breakCommand?: string;
  plainOnly: boolean;
  verbose: boolean;
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const [given, ...others] = positionals;
  if (!given || others.length > 0) throw new UserError(help);
  const folder = path.resolve(given);
  if (!existsSync(folder)) throw new UserError(`There is no folder ${folder}.`);

  const total = Number(values.shards);
  if (!Number.isInteger(total) || total < 2) {
    throw new UserError(`--shards is "${values.shards}": expected a whole number from 2.`);
  }
  const pitcrew = path.resolve(values.pitcrew);
  if (!existsSync(path.join(pitcrew, 'actions/test-shard/dist'))) {
    throw new UserError(`--pitcrew is "${values.pitcrew}": expected a checkout of Pitcrew with its bundles.`);
  }
  const inputs = parsePairs('--with', values.with);
  const command = values.command ?? usualCommand(path.join(folder, inputs['working-directory'] ?? '.'));
  return {
    folder,
    total,
    pitcrew,
    inputs: { ...inputs, command },
    env: parsePairs('--env', values.env),
    setup: values.setup ?? usualSetup(folder),
    plain: values.plain,
    breakCommand: values.break,
    plainOnly: values['plain-only'],
    verbose: values.verbose,
  };
}
