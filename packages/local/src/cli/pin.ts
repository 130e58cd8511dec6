import { BUMPS, describePlace, describeReport, pin } from '@pitcrew/pin';
import { parseFlags, UsageError } from './command.ts';

export const help = `Usage: pitcrew pin [options] [paths]

Pins the actions in workflows and action.yml files to commits. Paths are files, folders or glob patterns; the default is
the current folder. Repositories are read with git from GITHUB_SERVER_URL, or else from github.com.

  --check               Report, and change nothing
  --update              Also move pins to newer stable releases
  --min-age DAYS        With --update, pass over releases that are younger
  --max-bump LEVEL      With --update, the largest step: ${BUMPS.join(', ')}
  --exclude PATTERN     Leave references (my-org/*) or files alone. Repeatable`;

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, {
    check: { type: 'boolean' },
    update: { type: 'boolean' },
    'min-age': { type: 'string' },
    'max-bump': { type: 'string' },
    exclude: { type: 'string', multiple: true },
  });
  const { check, update, 'min-age': minAge = '0', 'max-bump': level = 'major', exclude = [] } = values;
  const maxBump = BUMPS.find((bump) => bump === level);
  if (check && update) throw new UsageError('Give --check or --update, not both.');
  if (!update && (values['min-age'] ?? values['max-bump']))
    throw new UsageError('--min-age and --max-bump need --update.');
  if (!/^\d+(\.\d+)?$/.test(minAge)) throw new UsageError(`--min-age takes a number of days, not "${minAge}".`);
  if (!maxBump) throw new UsageError(`--max-bump takes one of ${BUMPS.join(', ')}, not "${level}".`);

  const report = await pin({
    mode: check ? 'check' : update ? 'update' : 'fix',
    directory: process.cwd(),
    paths: positionals,
    exclude,
    minAgeDays: Number(minAge),
    maxBump,
    token: process.env.GH_TOKEN || process.env.GITHUB_TOKEN,
    silent: true,
  });
  for (const change of report.changes) print(`${describePlace(change)}: ${change.from} -> ${change.to}`);
  for (const problem of report.problems) print(`${describePlace(problem)}: ${problem.message}`);
  for (const warning of report.warnings) print(`${describePlace(warning)}: warning: ${warning.message}`);
  print(describeReport(report));
  return report.problems.length > 0 ? 1 : 0;
}

/** The command also runs in jobs, where a file's name or text must not act as a workflow command. */
function print(line: string): void {
  console.log(
    line.replace(/\p{Cc}/gu, ' ').replace(/^(\s*:):|(##)\[/g, (match) => `${match.slice(0, -1)} ${match.at(-1)}`),
  );
}
