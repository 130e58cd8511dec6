import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { job } from '@pitcrew/toolkit';
import {
  type CoverageRecord,
  type Entry,
  findFiles,
  type PythonCoverage,
  readCoverage,
  readGoEvents,
  readReports,
  relativeTo,
  type Thresholds,
} from '../reports/index.ts';
import type { HookRecord } from './protocol.ts';

/** What a hook has recorded of one start. */
export interface Recorded {
  /** With paths as the runner has them. */
  entries: Entry[];
  coverage: CoverageRecord[];
  thresholds: Thresholds[];
  pythonCoverage: PythonCoverage[];
  /** The kinds of all its records. */
  kinds: Set<HookRecord['kind']>;
  doubt: string | undefined;
  /** For a tool that reads coverage, its folder. */
  readFolder: string | undefined;
  /** When the last record was written. */
  endedAt: number;
}

function parse(file: string): HookRecord[] {
  // What follows the last line end is empty, or was cut off by a crash.
  const lines = readFileSync(file, 'utf8').split('\n').slice(0, -1);
  return lines.map((line) => JSON.parse(line) as HookRecord);
}

async function readEntries(record: HookRecord): Promise<Iterable<Entry>> {
  if (record.kind === 'case' || record.kind === 'file') return [record];
  if (record.kind === 'go-events') return readGoEvents(record.file);
  if (record.kind !== 'junit' || !existsSync(record.file)) return [];
  return readReports(findFiles(['*.xml'], record.file), record.file, false);
}

async function gather(records: HookRecord[], directory: string): Promise<Omit<Recorded, 'endedAt'>> {
  const entries: Entry[] = [];
  for (const record of records) for (const entry of await readEntries(record)) entries.push(entry);

  const coverage = records.flatMap((record) =>
    record.kind === 'coverage' && existsSync(record.file) ? readCoverage(record.file, directory) : [],
  );
  const sources = [...new Set(coverage.map(({ source }) => source))];
  const relative = (file: string): string => relativeTo(directory, file);
  const reading = records.find((record) => record.kind === 'reading');
  return {
    entries,
    coverage,
    thresholds: records
      .filter((record) => record.kind === 'thresholds')
      .map((one) => ({ ...one, root: relative(one.root), sources })),
    pythonCoverage: records
      .filter((record) => record.kind === 'coverage.py')
      .map((one) => ({ ...one, workspace: realpathSync(job.workspace) })),
    kinds: new Set(records.map(({ kind }) => kind)),
    doubt: records.find((record) => record.kind === 'doubt')?.reason,
    readFolder: reading && relative(reading.folder),
  };
}

/** By the id of each start, in the order in which they ended. Tools that read coverage have ids too. */
export async function readRecords(folder: string, directory: string): Promise<Map<string, Recorded>> {
  const records = path.join(folder, 'records');
  const files = readdirSync(records).filter((name) => name.endsWith('.jsonl'));
  const recorded: [string, Recorded][] = [];
  for (const [id, names] of Map.groupBy(files.sort(), (name) => name.slice(0, name.indexOf('.')))) {
    const all = names.flatMap((name) => parse(path.join(records, name)));
    const endedAt = Math.max(...names.map((name) => statSync(path.join(records, name)).mtimeMs));
    recorded.push([id, { ...(await gather(all, directory)), endedAt }]);
  }
  return new Map(recorded.sort(([, a], [, b]) => a.endedAt - b.endedAt));
}
