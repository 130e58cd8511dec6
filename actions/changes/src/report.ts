import { inline, log, plural, setDynamicOutput, Summary } from '@pitcrew/toolkit';
import type { Change, Changes } from './change.ts';
import { outputs, type Settings } from './interface.ts';
import { formatList } from './lists.ts';

export interface FilterResult {
  name: string;
  matches: boolean;
  files: Change[];
}

export interface SelectedPackage {
  name: string;
  path: string;
  reason: string;
}

export interface Result {
  changes: Changes;
  filters: FilterResult[];
  /** Absent unless `workspaces` is on. */
  packages?: SelectedPackage[];
}

const MAX_JOBS = 256;
const MAX_LOGGED = 200;

export function setOutputs({ changes, filters, packages }: Result, format: Settings['list-files']): void {
  const matching = filters.filter(({ matches }) => matches).map(({ name }) => ({ name }));
  const include = packages?.map(({ name, path }) => ({ name, path })) ?? matching;
  if (include.length > MAX_JOBS)
    log.warning(`The matrix has ${include.length} entries, and GitHub runs at most ${MAX_JOBS}.`);
  const values = {
    changes: (filters.length > 0 ? matching : include).map(({ name }) => name),
    matrix: { include },
    empty: include.length === 0,
    undetermined: changes.undetermined === true,
  };
  // A workflow written for the replaced action may have a filter by one of these names, and reads the filter's output.
  const taken = outputs.names.filter((output) => filters.some(({ name }) => name.toLowerCase() === output));
  for (const name of taken) log.info(`The output "${name}" is that of the filter with this name.`);
  outputs.set({ ...values, ...Object.fromEntries(taken.map((name) => [name, undefined])) });

  for (const { name, matches, files } of filters) {
    setDynamicOutput(name, matches);
    setDynamicOutput(`${name}_count`, files.length);
    if (format !== 'none')
      setDynamicOutput(
        `${name}_files`,
        formatList(
          files.map(({ path }) => path),
          format,
        ),
      );
  }
}

export async function describe({ changes, filters, packages }: Result): Promise<void> {
  const headline = changes.undetermined
    ? `Everything is selected, because the changes cannot be found: ${changes.source}`
    : `${plural(changes.files.length, 'file')} changed ${changes.source}.`;
  (changes.undetermined ? log.warning : log.info)(headline);
  const summary = new Summary().heading('Changes').paragraph(headline);

  for (const { name, matches, files } of filters) {
    const lines = files.slice(0, MAX_LOGGED).map(({ path, status }) => `${status}: ${path}`);
    if (files.length > MAX_LOGGED) lines.push(`and ${plural(files.length - MAX_LOGGED, 'more', 'more')}`);
    if (lines.length === 0) log.info(`${name}: ${matches}`);
    else await log.group(`${name}: true (${plural(files.length, 'file')})`, () => log.info(lines.join('\n')));
  }
  if (filters.length > 0) {
    const rows = filters.map(({ name, matches, files }) => [inline.code(name), matches ? 'yes' : 'no', files.length]);
    summary.table(['Filter', 'Matches', 'Files'], rows);
  }
  if (packages) {
    const lines = packages.map(({ name, reason }) => `\n${name}: ${reason}`);
    log.info(`${plural(packages.length, 'package')} selected.${lines.join('')}`);
    summary.table(
      ['Package', 'Why'],
      packages.map(({ name, reason }) => [inline.code(name), reason]),
    );
  }
  summary.write();
}
