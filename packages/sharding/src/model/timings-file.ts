import { relativeTo } from '../reports/index.ts';
import { readJsonFile, UserError } from '@pitcrew/toolkit';
import type { Timings } from './timings.ts';

/** The names with their durations as written, and how many of the unit make a second. */
function rowsOf(content: unknown): [rows: unknown[], perSecond: number] | undefined {
  if (typeof content !== 'object' || content === null) return undefined;
  // Early versions of pytest-split wrote pairs.
  if (Array.isArray(content)) return [content, 1];
  if (!('durations' in content) || !Array.isArray(content.durations)) return [Object.entries(content), 1];
  const specs = content.durations as ({ spec?: unknown; duration?: unknown } | null)[];
  return [specs.map((item) => [item?.spec, item?.duration]), 1000];
}

/** Reads committed timings: an object of paths and seconds as Knapsack has, or a file of pytest-split or cypress-split. */
export function readTimingsFile(file: string, directory: string): Timings {
  const [rows, perSecond = 1] = rowsOf(readJsonFile(file)) ?? [];
  if (!rows) throw new UserError(`${file} has no timings: expected a JSON object of paths and seconds.`);
  const timings: Timings = new Map();
  for (const row of rows) {
    const [name, duration] = (Array.isArray(row) ? row : []) as unknown[];
    if (typeof name !== 'string' || typeof duration !== 'number' || !(duration >= 0 && duration < 1e12)) {
      throw new UserError(`${file} has ${JSON.stringify(row).slice(0, 200)} where a path and a duration belong.`);
    }
    // pytest-split has "file::test", and Knapsack Pro "file[1:2]".
    const [, written = name, id] = /^(.*?)(?:::(.*)|\[[\d:]+\])$/s.exec(name) ?? [];
    const key = relativeTo(directory, written.replaceAll('\\', '/'));
    const timing = timings.get(key) ?? { seconds: 0, runs: 1 };
    timing.seconds += duration / perSecond;
    if (id !== undefined) {
      timing.tests ??= [];
      timing.tests.push([id, duration]);
    }
    timings.set(key, timing);
  }
  for (const timing of timings.values()) timing.tests &&= [...new Map(timing.tests)];
  return timings;
}
