import path from 'node:path';
import { formatDuration, inline, job, log, Summary } from '@pitcrew/toolkit';
import type { cacheOutputs } from './interface.ts';
import type { Outcome } from './types.ts';

const WORST_FIRST = ['unavailable', 'damaged', 'miss', 'partial', 'hit'] as const;

/** Logs and summarises the installs, and returns the outputs. With several projects the worst result counts. */
export function report(outcomes: Outcome[]): Record<(typeof cacheOutputs)[number], string> {
  const rows = outcomes.map(({ directory, manager, version, kind, result, milliseconds }) => {
    const project = path.relative(job.workspace, directory) || '.';
    const cache = kind === 'none' ? 'off' : `${result} (${kind})`;
    log.info(`Installed ${project} with ${manager} ${version} in ${formatDuration(milliseconds)}. Cache: ${cache}.`);
    return [inline.code(project), `${manager} ${version}`, cache, formatDuration(milliseconds)];
  });
  new Summary().table(['Project', 'Installed with', 'Cache', 'Time'], rows).write();

  const worst = WORST_FIRST.find((result) => outcomes.some((outcome) => outcome.result === result)) ?? 'miss';
  return {
    'cache-hit': String(worst === 'hit'),
    'cache-result': worst,
    'cache-key': outcomes.map(({ key }) => key).join('\n'),
    'package-manager': [...new Set(outcomes.map(({ manager }) => manager))].join('\n'),
  };
}
