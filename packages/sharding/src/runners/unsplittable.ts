// Commands whose verdict shards could not keep. One shard runs such a command as it is.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { anyOf, readTextFile, sequenceOf } from '@pitcrew/toolkit';
import { readOptionalManifest } from '@pitcrew/workspaces';
import { needsNoArguments, runnerOfCall } from './detect.ts';
import { LIST_VARIABLE, RECIPES, type RunnerName } from './runner.ts';
import { type Call, chainOf, OWN_ARGUMENTS, programsOf, scriptOf, splitOption, unquote } from './script.ts';

export interface Unsplittable {
  /** Ends the sentence "One shard runs all tests, because …". */
  reason: string;
  /** Arguments would not reach the runner, so only the exit code is known. */
  isOpaque?: boolean;
}

/** Options by which a runner makes its own split, or chooses tests by what an earlier run left. */
const OPTIONS: Partial<Record<RunnerName, string[]>> = {
  jest: ['--shard', '--filter', '--onlyFailures', '--only-failures', '-f'],
  vitest: ['--shard', '--merge-reports'],
  playwright: ['--shard', '--last-failed'],
  pytest: [
    '--splits',
    '--num-shards',
    '--test-group-count',
    '--lf',
    '--last-failed',
    '--sw',
    '--stepwise',
    '--testmon',
  ],
  // V8 describes branches and functions differently in each run, so their merged share is not the real one.
  node: ['--test-shard', '--test-rerun-failures', '--test-coverage-branches', '--test-coverage-functions'],
};
const READS_COVERAGE = /(^|[ /])(coverage|cover|c8)( |$)|check-?cov/;
const C8_SETTINGS = ['.c8rc', '.c8rc.json', '.nycrc', '.nycrc.json'];
const PNPM_FILTER_PATTERN = /(-F|--filter)[= ]\S*(\*|\.\.\.)\S*/;
const PNPM_TWO_FILTERS = /--filter.*--filter\S*/;
const MANY_PACKAGES = [
  /\b(turbo|lerna|nx) /,
  /\byarn workspaces /,
  sequenceOf([/\bpnpm .*/, anyOf(['-r', '--recursive', PNPM_FILTER_PATTERN, PNPM_TWO_FILTERS]), / |$/]),
  /\bnpm (?:(?!-- ).)*(-ws|--workspaces)\b/,
];

const textOf = ({ words }: Call): string => words.map(unquote).join(' ');
const has = ({ words }: Call, program: string): boolean => words.some((word) => path.basename(word) === program);

/** c8 has the same trouble with V8's branches, and no hook sees its thresholds. */
function checksCoverageWithC8(call: Call): boolean {
  if (!has(call, 'c8')) return false;
  const files = C8_SETTINGS.map((name) => path.join(call.directory, name)).filter((file) => existsSync(file));
  const { c8 } = readOptionalManifest(call.directory) as { c8?: unknown };
  const settings = [JSON.stringify(c8 ?? {}), ...files.map((file) => readTextFile(file))].join('\n');
  const inCommand = /\s(--100|(--)?check-?coverage|-c|--config)(\s|=|$)/i.test(textOf(call));
  return inCommand || /"(100|check-?coverage)"\s*:\s*true|"extends"/i.test(settings);
}

function ignoresFailure(call: Call, previous: Call | undefined): boolean {
  const succeeds = /^(true|:|exit 0|echo\b.*)$/.test(textOf(call));
  return call.isFallback === true && succeeds && previous !== undefined && runnerOfCall(previous) !== undefined;
}

/** Why only the command's exit code can tell the verdict. */
function whyOpaque(runner: RunnerName, command: string, directory: string, hasFiles: boolean): string | undefined {
  const programs = programsOf(command, directory);
  const ignoring = programs.find((call, at) => ignoresFailure(call, programs[at - 1]));
  if (ignoring) return `"|| ${textOf(ignoring)}" lets failed tests pass`;
  if (OWN_ARGUMENTS.test(command) || command.includes(LIST_VARIABLE)) return undefined;
  const receiver = chainOf(command, directory).at(-1);
  if (!receiver) return undefined;
  const text = textOf(receiver);
  if (!runnerOfCall(receiver) && MANY_PACKAGES.some((pattern) => pattern.test(text))) {
    return `"${text}" starts the tests of several packages. Shard each package under its own "name"`;
  }
  if (needsNoArguments(runner)) return undefined;
  if (/^(make .*\b(test|check)|(\.\/)?(mvnw?|gradlew?) )/.test(text) && (hasFiles || runner !== 'other')) {
    return `"${text}" does not pass on test files. See ${RECIPES}`;
  }
  const named = programs.map(runnerOfCall).find(Boolean);
  const isHidden = /^\(|^(ba|z)?sh .*-\w*c /.test(text) || !runnerOfCall(receiver);
  // With files and no runner, they are meant for the last program.
  if (named && isHidden && (runner !== 'other' || !hasFiles)) {
    return `arguments at the end of the command would not reach ${named}. Run it last, or write "$@" after it`;
  }
  return undefined;
}

/** An option of the runner, in its own call or passed on by a package manager. */
function whyByOption(runner: RunnerName, runs: Call[], chain: Call[]): string | undefined {
  const passedOn = chain.flatMap(({ words }) => (words.includes('--') ? words.slice(words.indexOf('--')) : []));
  const option = [...runs.flatMap(({ words }) => words), ...passedOn].find((word) =>
    OPTIONS[runner]?.includes(splitOption(word)[0]),
  );
  return option && `${option} gives another result for a part of the tests`;
}

function whyByCoverage(runs: Call[], programs: Call[]): string | undefined {
  if (programs.some(checksCoverageWithC8)) {
    return `c8's thresholds cannot be computed from parts of a run. Use test-merge's "coverage-threshold"`;
  }
  const lastRun = runs.at(-1);
  const later = lastRun ? programs.slice(programs.indexOf(lastRun) + 1) : [];
  // A hook hands nyc's thresholds on.
  const reader = later.find((call) => READS_COVERAGE.test(textOf(call)) && !has(call, 'nyc') && !scriptOf(call));
  return reader && `"${textOf(reader)}" needs the coverage of all tests. Leave that to test-merge`;
}

/** For the runners that are reached through the environment. */
function whyByEnvironment(runner: RunnerName, runs: Call[], programs: Call[]): string | undefined {
  const text = programs.map(textOf).join('\n');
  if (runner === 'go' && /\/go test\b|\bPATH=(?!\$\{?PATH)/.test(text)) {
    return 'the command does not take "go" from the PATH of the step';
  }
  if (runner !== 'node') return undefined;
  if (runs.length > 1) return 'the command starts "node --test" more than once';
  if (/test-isolation[= ]none/.test(text)) return 'its files share one process';
  const isReplaced = /\bNODE_OPTIONS=(?!.*\$\{?NODE_OPTIONS)/.test(text);
  return isReplaced ? 'the command replaces NODE_OPTIONS. Add "$NODE_OPTIONS" to its value' : undefined;
}

/** @param hasFiles whether the user names the test files */
export function whyUnsplittable(
  runner: RunnerName,
  command: string,
  directory: string,
  hasFiles: boolean,
): Unsplittable | undefined {
  const opaque = whyOpaque(runner, command, directory, hasFiles);
  if (opaque) return { reason: opaque, isOpaque: true };

  const programs = programsOf(command, directory);
  const runs = programs.filter((call) => runnerOfCall(call) === runner && !scriptOf(call));
  const reason =
    whyByOption(runner, runs, chainOf(command, directory)) ??
    whyByCoverage(runs, programs) ??
    whyByEnvironment(runner, runs, programs);
  return reason ? { reason } : undefined;
}
