import path from 'node:path';
import { messageOf, readTextFile, UserError } from '@pitcrew/toolkit';
import type { FileCoverageData } from '@pitcrew/vendor/istanbul';
import { relativeTo } from '../find-files.ts';
import { parseGoProfile } from './go-profile.ts';
import { isIstanbul } from './istanbul-shape.ts';
import { type LcovFile, parseLcov } from './lcov.ts';

/** One source file's coverage. `source` is relative, so that shards with different workspaces agree on it. */
export type CoverageRecord = {
  kind: 'coverage';
  source: string;
  /** Sets apart what each runner of a command has measured. */
  group?: string;
} & ({ istanbul: FileCoverageData } | { lcov: LcovFile });

/** Reads Istanbul JSON, LCOV or a Go cover profile, whichever the file holds. */
export function readCoverage(file: string, directory: string): CoverageRecord[] {
  const text = readTextFile(path.resolve(directory, file));
  if (!text.trimStart().startsWith('{')) {
    const files = text.startsWith('mode:') ? parseGoProfile(text, file, directory) : parseLcov(text, file);
    return files.map(([source, lcov]) => ({
      kind: 'coverage',
      source: relativeTo(directory, source),
      lcov,
    }));
  }

  let map: Record<string, { data?: object } | null>;
  try {
    map = JSON.parse(text) as typeof map;
  } catch (error) {
    throw new UserError(`${file} is not valid JSON: ${messageOf(error)}`);
  }
  return Object.entries(map).map(([source, value]) => {
    const data = value?.data ?? value;
    if (!isIstanbul(data)) {
      throw new UserError(`${file} is not Istanbul coverage. Use coverage-final.json, or an LCOV file.`);
    }
    return { kind: 'coverage', source: relativeTo(directory, source), istanbul: { ...data, path: source } };
  });
}
