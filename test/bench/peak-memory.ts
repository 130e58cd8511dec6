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
     const fs = require('node:fs');
     // On Linux, maxRSS starts at the size of the process that forked this one.
     const peak = () => process.platform === 'linux'
       ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]
       : process.resourceUsage().maxRSS;
     if (process.env.ACTIONS_RUNTIME_TOKEN)
       process.on('exit', () => fs.appendFileSync(${JSON.stringify(report)}, peak() + '\\n'));`,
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
