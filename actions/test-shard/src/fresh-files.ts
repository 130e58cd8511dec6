import { statSync } from 'node:fs';
import path from 'node:path';
import { findFiles } from '@pitcrew/sharding/reports';

/** Files by pattern, with when each was last changed. A report that was there before the tests ran proves nothing. */
export interface Snapshot {
  patterns: string[];
  directory: string;
  changed: [file: string, time: number][];
}

export function takeSnapshot(patterns: string[], directory: string): Snapshot {
  const files = findFiles(patterns, directory);
  return { patterns, directory, changed: files.map((file) => [file, statSync(path.resolve(directory, file)).ctimeMs]) };
}

/** The files that were written since the snapshot, which is brought up to date. */
export function takeFreshFiles(snapshot: Snapshot): string[] {
  const before = new Map(snapshot.changed);
  snapshot.changed = takeSnapshot(snapshot.patterns, snapshot.directory).changed;
  return snapshot.changed.filter(([file, time]) => before.get(file) !== time).map(([file]) => file);
}
