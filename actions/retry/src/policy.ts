import type { Settings } from './interface.ts';
import type { Ending } from './script.ts';

type Range = [first: number, last: number];

export function parseBackoff(text: string): number {
  const factor = { fixed: 1, exponential: 2 }[text.toLowerCase()] ?? Number(text);
  if (factor >= 1 && factor <= 100) return factor;
  throw new Error('expected fixed, exponential or a factor from 1 to 100');
}

export function parseExitCodes(text: string): Range[] {
  const ranges = itemsOf(text, /[\n,]/).map((item): Range => {
    const [, first, last = first] = /^(\d+)(?: *- *(\d+))?$/.exec(item) ?? [];
    if (Number(first) <= Number(last)) return [Number(first), Number(last)];
    throw new Error('expected exit codes or ranges such as 6, 7, 52-56');
  });
  // No failure has the code 0, and nick-fields/retry takes it for "any".
  return ranges.filter(([, last]) => last > 0);
}

export function parsePatterns(text: string): RegExp[] {
  return itemsOf(text, /\n/).map((line) => new RegExp(line));
}

function itemsOf(text: string, separator: RegExp): string[] {
  return text.split(separator).flatMap((item) => item.trim() || []);
}

/** Why a failure is not one to retry, if it is not. */
export function reasonToStop({ timedOut, exitCode, matched }: Ending, settings: Settings): string | undefined {
  const { retry_on: kind, retry_on_exit_code: codes, retry_on_output: patterns } = settings;
  if (kind === (timedOut ? 'error' : 'timeout')) return `retry_on is ${kind}`;
  if (matched || (!timedOut && codes.some(([first, last]) => exitCode >= first && exitCode <= last))) return undefined;
  const filters = [codes.length > 0 && 'retry_on_exit_code', patterns.length > 0 && 'retry_on_output'].filter(Boolean);
  return filters.length > 0 ? `it does not match ${filters.join(' or ')}` : undefined;
}

/** The wait after the failed `attempt`, in milliseconds. `random` is from 0 to 1. */
export function waitAfter(attempt: number, settings: Settings, random: number): number {
  const { retry_wait_seconds: first, backoff, max_wait_seconds: longest, jitter = backoff > 1 ? 0.25 : 0 } = settings;
  if (first === 0) return 0;
  return 1000 * Math.min(first * backoff ** (attempt - 1), Math.max(longest, first)) * (1 - jitter * random);
}
