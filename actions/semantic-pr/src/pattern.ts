import { messageOf, TimeLimitError, UserError, withTimeLimit } from '@pitcrew/toolkit';

const TIME_LIMIT_MS = 2000;

/** A user's regular expression. All its matches together get a limited time, as some patterns never finish. */
export class Pattern {
  readonly source: string;
  /** Whether it matches its own text and nothing else. */
  readonly isLiteral: boolean;
  readonly #input: string;
  readonly #expression: RegExp;
  #spentMs = 0;

  constructor(input: string, source: string, { whole } = { whole: true }) {
    try {
      // Alone first, because the group around it would balance `a)(b`.
      this.#expression = new RegExp(source);
    } catch (error) {
      throw new Error(`expected a regular expression (${messageOf(error)})`, { cause: error });
    }
    if (whole) this.#expression = new RegExp(`^(?:${source})$`);
    this.#input = input;
    this.source = source;
    this.isLiteral = !/[\\^$.*+?()[\]{}|]/.test(source);
  }

  /** How many groups it has, and the names of those that have one. */
  get groups(): { count: number; names: string[] } {
    const match = new RegExp(`|${this.source}`).exec('');
    return { count: (match?.length ?? 1) - 1, names: Object.keys(match?.groups ?? {}) };
  }

  match(text: string): RegExpExecArray | null {
    if (this.isLiteral) return this.#expression.exec(text);
    const timedMatch = (): RegExpExecArray | null => {
      const start = performance.now();
      const match = this.#expression.exec(text);
      this.#spentMs += performance.now() - start;
      return match;
    };
    try {
      return withTimeLimit(TIME_LIMIT_MS - this.#spentMs, timedMatch);
    } catch (error) {
      if (!(error instanceof TimeLimitError)) throw error;
      throw new UserError(
        `Input "${this.#input}" has the pattern "${this.source}", which was stopped after ${TIME_LIMIT_MS / 1000} s. ` +
          'Rewrite it without a repeat inside a repeat, such as (a+)+.',
      );
    }
  }
}

/** Splits at line ends, and at the commas that are not part of a pattern, as those of `a{1,2}` and `[,]` are. */
export function splitPatterns(text: string): string[] {
  const patterns = [];
  for (const line of text.split(/[\r\n]/)) {
    let current = '';
    let depth = 0;
    for (const [token] of line.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|./gs)) {
      if (token === '(' || token === '{') depth++;
      if (token === ')' || token === '}') depth--;
      const separates = token === ',' && depth === 0;
      if (separates) patterns.push(current);
      current = separates ? '' : current + token;
    }
    patterns.push(current);
  }
  const found = patterns.map((pattern) => pattern.trim()).filter(Boolean);
  if (found.length === 0) throw new Error('expected at least one pattern');
  return found;
}
