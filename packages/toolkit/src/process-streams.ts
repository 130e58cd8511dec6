import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { log } from './log.ts';

export type ProcessInput = string | Uint8Array | AsyncIterable<Uint8Array>;

export interface OutputOptions {
  /**
   * - `log` (default): shown live as plain text; the result keeps only the end of it.
   * - `capture`: not shown; the result has all of it.
   * - `inherit`: straight to the runner, workflow commands included. For the user's own scripts.
   */
  output?: 'log' | 'capture' | 'inherit';
  /** Lines that match are left out of the log. The result keeps them. */
  omit?: RegExp;
  /** Sees the output as it comes, unless that is inherited. */
  onOutput?: (text: string, stream: 'stdout' | 'stderr') => void;
}

const TAIL_LENGTH = 64 * 1024;

/** Writes the input. The array receives the source's error, if it has one; a closed pipe is not one. */
export function feed(child: ChildProcess, input: ProcessInput | undefined): unknown[] {
  const failure: unknown[] = [];
  if (input === undefined || !child.stdin) return failure;
  const source = typeof input === 'string' || input instanceof Uint8Array ? [input] : input;
  async function* watched(): AsyncGenerator<string | Uint8Array> {
    try {
      for await (const chunk of source) yield chunk;
    } catch (error) {
      failure.push(error);
    }
  }
  pipeline(watched, child.stdin).catch(() => undefined);
  return failure;
}

/** Follows a stream. The returned function ends that, and gives what was kept. */
export function collect(stream: Readable | null, name: 'stdout' | 'stderr', options: OutputOptions): () => string {
  const { output = 'log', omit, onOutput } = options;
  const show = (text: string): void => {
    const lines = omit ? text.split('\n').filter((line) => line.trimEnd().search(omit) === -1) : [text];
    if (lines.length > 0) log.info(lines.join('\n'));
  };
  let kept = '';
  let unfinishedLine = '';
  stream?.setEncoding('utf8').on('data', (text: string) => {
    onOutput?.(text, name);
    kept = output === 'capture' ? kept + text : (kept + text).slice(-TAIL_LENGTH);
    if (output !== 'log') return;
    // Whole lines only: the runner masks secrets line by line.
    const end = text.lastIndexOf('\n');
    if (end === -1) {
      unfinishedLine += text;
    } else {
      show(unfinishedLine + text.slice(0, end));
      unfinishedLine = text.slice(end + 1);
    }
    if (unfinishedLine.length > 16 * TAIL_LENGTH) flush();
  });
  const flush = (): void => {
    if (unfinishedLine) show(unfinishedLine);
    unfinishedLine = '';
  };
  return () => {
    stream?.destroy();
    flush();
    return kept;
  };
}
