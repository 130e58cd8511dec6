import { stripVTControlCharacters } from 'node:util';
import { createContext, Script } from 'node:vm';
import { errorCode } from '@pitcrew/toolkit';

type Verdict = 'matched' | 'too slow' | 'no match';

const BLOCK = 64 * 1024;
const OVERLAP = 1024;
const BLOCK_LIMIT_MS = 2000;

/** Looks for a line that matches, a block at a time. A line longer than that is searched in overlapping parts. */
export class LineMatcher {
  // Only code run by vm can be interrupted, and a pattern that never ends would keep the time-out from firing.
  readonly #script = new Script('search()');
  readonly #context = createContext({ search: () => this.#hasMatch() });
  readonly #block = Buffer.alloc(BLOCK);
  readonly #patterns: RegExp[];
  #filled = 0;
  #text = '';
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
    this.#text = this.#block.toString('utf8', 0, length);
    try {
      if (this.#script.runInContext(this.#context, { timeout: BLOCK_LIMIT_MS })) this.#verdict = 'matched';
    } catch (error) {
      if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      this.#verdict = 'too slow';
    }
  }

  #hasMatch(): boolean {
    const lines = stripVTControlCharacters(this.#text).replaceAll('\r', '\n').split('\n');
    return lines.some((line) => line && this.#patterns.some((pattern) => pattern.test(line)));
  }
}
