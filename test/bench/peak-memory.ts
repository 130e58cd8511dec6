import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/**
 * Measures the peak memory of an action's own Node process. Give `env` to the job, and call `read` after it.
 * Programs that the action starts are not counted.
 */
export function watchMemory(directory) {
  const report = path.join(directory, 'peak-memory');
  const preload = path.join(directory, 'peak-memory.cjs');
  writeFileSync(
    preload,
    `delete process.env.NODE_OPTIONS;
     if (process.env.ACTIONS_RUNTIME_TOKEN) process.on('exit', () =>
       require('node:fs').appendFileSync(${JSON.stringify(report)}, process.resourceUsage().maxRSS + '\\n'));`,
  );
  return {
    env: { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` },
    /** In MB. */
    read() {
      const kibibytes = readFileSync(report, 'utf8').trim().split('\n').map(Number);
      rmSync(report);
      return Math.round((Math.max(...kibibytes) * 1024) / 1e6);
    },
  };
}
