import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { cancellation, log } from '@pitcrew/toolkit';
import { LineMatcher } from './line-matcher.ts';

const TICK_MS = 100;
const IDLE_TICKS = 10;
const MAX_TICKS = 300;
const COLLECT_EVERY = 256 * 1024;

/**
 * Passes a script's output on unchanged, no faster than the runner takes it. Call the result once the script has ended:
 * it waits for the rest, and tells whether a line matched.
 */
export function forwardAndMatch(child: ChildProcess, patterns: RegExp[]): () => Promise<boolean> {
  const collect = garbageCollector();
  const follow = (from: Readable, to: NodeJS.WriteStream): LineMatcher => {
    const matcher = new LineMatcher(patterns);
    from.pipe(to, { end: false });
    from.on('data', (chunk: Buffer) => {
      matcher.write(chunk);
      collect(chunk.length);
    });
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

/** Left alone, V8 lets over 100 MB of spent buffers pile up. The result takes the number of bytes that have passed. */
function garbageCollector(): (bytes: number) => void {
  // The optimising compilers take 10 MB when they wake. Level memory is worth the CPU time that they would save.
  for (const flag of ['--expose-gc', '--semi-space-growth-factor=1', '--no-turbofan', '--no-maglev']) {
    setFlagsFromString(flag);
  }
  const gc = runInNewContext('gc') as (options: object) => void;
  let passed = 0;
  return (bytes) => {
    if ((passed += bytes) < COLLECT_EVERY) return;
    passed = 0;
    gc({ type: 'minor' });
  };
}
