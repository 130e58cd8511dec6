import { stripVTControlCharacters } from 'node:util';
import { TimeLimitError, withTimeLimit } from '@pitcrew/toolkit';

type Verdict = 'matched' | 'too slow' | 'no match';

const BLOCK = 64 * 1024;
const OVERLAP = 1024;
const BLOCK_LIMIT_MS = 2000;

/** Looks for a line that matches, a block at a time. A line longer than that is searched in overlapping parts. */
export class LineMatcher {
  readonly #block = Buffer.alloc(BLOCK);
  readonly #patterns: RegExp[];
  #filled = 0;
  #verdict: Verdict = 'no match';

  constructor(patterns: RegExp[]) {
    this.#patterns = patterns;
  }

  write(chunk: Buffer): void {
    const block = this.#block;
    for (let at = 0; at < chunk.length && this.#verdict === 'no match';) {
      const copied = chunk.copy(block, this.#filled, at);
      at += copied;
      this.#filled += copied;
      if (this.#filled < BLOCK) return;
      const wholeLines = Math.max(block.lastIndexOf('\n'), block.lastIndexOf('\r')) + 1;
      this.#search(wholeLines || BLOCK);
      this.#filled = block.copy(block, 0, wholeLines || BLOCK - OVERLAP);
    }
  }

  end(): Verdict {
    if (this.#verdict === 'no match') this.#search(this.#filled);
    return this.#verdict;
  }

  #search(length: number): void {
    const text = this.#block.toString('utf8', 0, length);
    try {
      // A pattern that never ends would keep the step's time-out from firing.
      if (withTimeLimit(BLOCK_LIMIT_MS, () => this.#hasMatch(text))) this.#verdict = 'matched';
    } catch (error) {
      if (!(error instanceof TimeLimitError)) throw error;
      this.#verdict = 'too slow';
    }
  }

  #hasMatch(text: string): boolean {
    const lines = stripVTControlCharacters(text).replaceAll('\r', '\n').split('\n');
    return lines.some((line) => line && this.#patterns.some((pattern) => pattern.test(line)));
  }
}
