import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Sandbox } from '@pitcrew/local/testing';
import { runnerOfCommand, runnerOfProject } from '@pitcrew/sharding/runners';
import { plural, UserError } from '@pitcrew/toolkit';
import { readOptionalManifest } from '@pitcrew/workspaces';
import { parsePairs } from '../pairs.ts';
import { linesOf } from './coverage.ts';
import { differences, type Outcome, verdictOf } from './outcome.ts';
import { runPlain } from './plain.ts';
import { type Project, setUp, usualSetup } from './project.ts';
import { runSharded } from './sharded.ts';

export const help = `Usage: npm run compare -- shard <folder> [options]

Runs a checkout's tests with the plain command, and twice in three shards: without timings and with them. Compares the
tests, the verdict and the coverage, and exits with 1 on a difference. The plain side is the runner's own report.

  --command COMMAND  Runs the tests. By default "npm test", "pytest" or "go test ./..."
  --with NAME=VALUE  Another input of test-shard, such as coverage=true. Can be repeated
  --setup COMMAND    Installs the project. By default npm, pnpm or pip, unless it has node_modules
  --plain COMMAND    The unsharded command, if it is another
  --verbose          Prints the jobs' logs`;

const OPTIONS = {
  command: { type: 'string' },
  with: { type: 'string', multiple: true },
  setup: { type: 'string' },
  plain: { type: 'string' },
  verbose: { type: 'boolean' },
} as const;
const SHARDS = 3;

function usualCommand(directory: string): string {
  if (readOptionalManifest(directory).scripts?.test) return 'npm test';
  const runner = runnerOfProject(directory);
  if (runner === 'pytest') return 'pytest';
  if (runner === 'go') return 'go test ./...';
  throw new UserError(`It is not clear how ${directory} is tested. Give --command.`);
}

function print(title: string, outcome: Outcome, verbose = false): void {
  const { tests, coverage, seconds, log } = outcome;
  const failed = tests.filter((line) => line.endsWith(': failed')).length;
  if (verbose) console.log(log);
  console.log(
    `${title}: ${verdictOf(outcome)}, ${plural(tests.length, 'test')} (${failed} failed), ` +
      `${plural(coverage.length, 'coverage counter')}, ${seconds.toFixed(1)} s`,
  );
}

export async function compare(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [given, ...others] = positionals;
  if (!given || others.length > 0) throw new UserError(help);
  const folder = path.resolve(given);
  if (!existsSync(folder)) throw new UserError(`There is no folder ${folder}.`);

  const inputs: Record<string, string> = { coverage: 'false', ...parsePairs('--with', values.with) };
  const directory = path.join(folder, inputs['working-directory'] ?? '.');
  const command = values.command ?? usualCommand(directory);
  const runner = inputs.runner ?? runnerOfCommand(values.plain ?? command, directory) ?? 'other';

  await using box = await Sandbox.start();
  const job = await setUp(box, folder, runner, values.setup ?? usualSetup(folder, runner));
  const project: Project = { inputs: { ...inputs, command }, runner, job, plain: values.plain };
  console.log(`${path.basename(folder)}: ${command} (${runner})`);
  // node:test's branches and functions cannot be merged, so its shards deliver lines alone.
  const isByLines = runner === 'node' && inputs.coverage === 'true';
  if (isByLines) console.log('Coverage is compared by lines alone.');
  const plain = await runPlain(box, project);
  if (isByLines) plain.coverage = linesOf(plain.coverage);
  print('Plain', plain, values.verbose);
  if (plain.passed && inputs.coverage !== 'false' && plain.coverage.length === 0) {
    throw new UserError(
      'The plain command wrote no coverage. pytest needs --cov for it, and node:test --experimental-test-coverage.',
    );
  }

  let isSame = true;
  for (const run of [1, 2]) {
    const sharded = await runSharded(box, project, SHARDS, run);
    if (isByLines) sharded.coverage = linesOf(sharded.coverage);
    const found = differences(plain, sharded);
    print(`Sharded, run ${run}`, sharded, values.verbose);
    for (const line of [...sharded.notes, ...found]) console.log(`  ${line}`);
    isSame &&= found.length === 0;
  }
  if (isSame && plain.tests.length === 0) throw new UserError('The verdicts are the same, but no test was reported.');
  console.log(isSame ? 'Same.' : 'Different.');
  return isSame;
}
