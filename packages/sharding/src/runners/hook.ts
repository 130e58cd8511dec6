import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Entry, Thresholds } from '../reports/index.ts';
import type { Context, Request } from './runner.ts';

// A hook is a file that the test runner loads. It reads what to run from the file PITCREW_SELECTION, and appends
// records, as lines of JSON, to PITCREW_RESULTS. With no selection it runs nothing, and only says what the runner found.

type HookRecord =
  | Entry
  | { kind: 'exit'; code: number; foundNoTests: boolean }
  | { kind: 'stopped' }
  | { kind: 'found'; files: string[] }
  | ({ kind: 'thresholds' } & Thresholds);

export interface HookOutput {
  entries: Entry[];
  /** The test files that the runner found before the hook selected. Undefined if no hook said so. */
  found: string[] | undefined;
  /** The coverage thresholds that a hook has switched off. */
  thresholds: Thresholds[];
  /** The runner's own exit code, if its hook knows it. The command's may be that of a wrapper. */
  exitCode: number | undefined;
  /** The runner would have failed because no test was selected. */
  foundNoTests: boolean;
  /** The runner stops at a failure, as with `--bail`, and does not say which tests it left out. */
  mayHaveStopped: boolean;
}

const resultsIn = (folder: string): string => path.join(folder, 'results.jsonl');

/** The variables that give the hooks their task. */
export function connectHooks({ directory, folder }: Context, request?: Request): NodeJS.ProcessEnv {
  const selection = path.join(folder, 'selection.json');
  if (request) {
    const absolute = (file: string): string => path.resolve(directory, file);
    const byFile = (values: [string, unknown][]): object =>
      Object.fromEntries(values.map(([file, value]) => [absolute(file), value]));
    const task = {
      ...request,
      files: request.files.map(absolute),
      planned: request.planned.map(absolute),
      estimates: byFile(request.estimates),
      only: byFile(request.only),
      except: byFile(request.except),
    };
    writeFileSync(selection, JSON.stringify(task));
  }
  return { PITCREW_SELECTION: request && selection, PITCREW_RESULTS: resultsIn(folder) };
}

export function readHooks({ folder }: Context): HookOutput {
  const lines = existsSync(resultsIn(folder)) ? readFileSync(resultsIn(folder), 'utf8').split('\n') : [];
  // What follows the last line end is empty, or was cut off by a crash.
  const records = lines.slice(0, -1).map((line) => JSON.parse(line) as HookRecord);
  const findings = records.filter((record) => record.kind === 'found');
  const exit = records.findLast((record) => record.kind === 'exit');
  return {
    exitCode: exit?.code,
    foundNoTests: exit?.foundNoTests ?? false,
    mayHaveStopped: records.some((record) => record.kind === 'stopped'),
    entries: records.filter((record) => record.kind === 'case' || record.kind === 'file'),
    found: findings.length > 0 ? findings.flatMap(({ files }) => files) : undefined,
    thresholds: records.filter((record) => record.kind === 'thresholds'),
  };
}
