import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { cancellation, log } from '@pitcrew/toolkit';
import { LineMatcher } from './line-matcher.ts';

const TICK_MS = 100;
const IDLE_TICKS = 10;
const MAX_TICKS = 300;

/**
 * Passes a script's output on unchanged, no faster than the runner takes it. Call the result once the script has ended:
 * it waits for the rest, and tells whether a line matched.
 */
export function forwardAndMatch(child: ChildProcess, patterns: RegExp[]): () => Promise<boolean> {
  const follow = (from: Readable, to: NodeJS.WriteStream): LineMatcher => {
    const matcher = new LineMatcher(patterns);
    from.pipe(to, { end: false });
    from.on('data', (chunk: Buffer) => matcher.write(chunk));
    return matcher;
  };
  const streams = [child.stdout, child.stderr] as [Readable, Readable];
  const matchers = [follow(streams[0], process.stdout), follow(streams[1], process.stderr)];
  const closed = new Promise<true>((resolve) => child.on('close', () => resolve(true)));

  return async () => {
    // A daemon may hold the pipes open for ever. Time spent waiting for the runner to read does not count.
    for (let tick = 0, idle = 0; tick < MAX_TICKS && idle < IDLE_TICKS && !cancellation.aborted; tick++) {
      if (await Promise.race([closed, sleep(TICK_MS)])) break;
      if (!process.stdout.writableNeedDrain && !process.stderr.writableNeedDrain) idle++;
    }
    for (const stream of streams) stream.unpipe().destroy();
    await new Promise((resolve) => process.stderr.write('', resolve));
    const verdicts = matchers.map((matcher) => matcher.end());
    if (verdicts.includes('too slow')) {
      log.info('');
      log.warning('A pattern of "retry_on_output" took too long, so the rest of the output was not searched.');
    }
    return verdicts.includes('matched');
  };
}
