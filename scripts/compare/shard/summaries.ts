// Counts tests by what their runners print. It shares no code with the actions, so their mistakes show as differences.
import { stripVTControlCharacters } from 'node:util';

export interface Counts {
  passed: number;
  failed: number;
  skipped: number;
}

/** Turborepo's and Lerna's `name: `, pnpm's `folder script: `, or concurrently's `[name] `. */
const PREFIX = /^(?:\S+(?: \S+)?: |\[[^\]]+\] )*/;

/** Each captures a list of numbers with their words. */
const SUMMARIES = Object.values({
  jest: /Tests: +(.*), \d+ total/,
  vitest: / +Tests {2}(.*) \(\d+\)/,
  mocha: / +(\d+ (?:passing|failing|pending))(?: \(\w+\))?/,
  playwright: / {2}(\d+ (?:passed|failed|flaky|skipped|interrupted|did not run))(?: \([\d.]+[a-z]+\))?/,
  pytest: /(?:=+ )?(\d+ [a-z]+.*) in [\d.]+(?:s| seconds)(?: \([\d:]+\))?(?: =+)?/,
}).map(wholeLine);
const NODE = wholeLine(/[#ℹ] (pass|fail|cancelled|skipped|todo) (\d+)/);
const GO = wholeLine(/ *--- (PASS|FAIL|SKIP): \S+ \([\d.]+s\)/);
const GO_JSON = wholeLine(/\{.*"Action":"(pass|fail|skip)".*"Test":.*\}/);
const UNITTEST_TOTAL = wholeLine(/Ran (\d+) tests? in [\d.]+s/);
const UNITTEST_REST = wholeLine(/(?:OK|FAILED) \(([a-z ]+=\d+.*)\)/);
const RSPEC = wholeLine(/(\d+) examples?, (\d+ failures?(?:, \d+ pending)?).*/);

const WORDS: Record<keyof Counts, string[]> = {
  passed: ['pass', 'passed', 'passing', 'flaky', 'xpassed', 'expected fail'],
  failed: ['fail', 'failed', 'failing', 'failure', 'failures', 'error', 'errors', 'cancelled', 'unexpected successes'],
  skipped: ['skip', 'skipped', 'pending', 'todo', 'xfailed', 'expected failures', 'did not run', 'interrupted'],
};
const STATUSES = ['passed', 'failed', 'skipped'] as const;

type Tally = [word: string, count: number];

function wholeLine(pattern: RegExp): RegExp {
  return new RegExp(`${PREFIX.source}${pattern.source}$`);
}

/** Reads `1 failed, 2 passed` and `failures=1, skipped=2`. */
function parseList(list: string): Tally[] {
  return list.split(/[,|]/).map((item) => [item.replace(/[\d=]/g, '').trim(), Number(item.replace(/\D/g, ''))]);
}

/** unittest and RSpec print a total, and then only the tests that did not pass. */
function deductFromPassed(tallies: Tally[]): Tally[] {
  return [...tallies, ...tallies.map(([, count]): Tally => ['passed', -count])];
}

function parseLine(line: string): Tally[] {
  const [, word, count] = NODE.exec(line) ?? [];
  if (word) return [[word, Number(count)]];

  const [, action] = GO.exec(line) ?? GO_JSON.exec(line) ?? [];
  if (action) return [[action.toLowerCase(), 1]];

  const [, ran] = UNITTEST_TOTAL.exec(line) ?? [];
  if (ran) return [['passed', Number(ran)]];

  const [, rest] = UNITTEST_REST.exec(line) ?? [];
  if (rest) return deductFromPassed(parseList(rest));

  const [, examples, others] = RSPEC.exec(line) ?? [];
  if (others) return [['passed', Number(examples)], ...deductFromPassed(parseList(others))];

  for (const summary of SUMMARIES) {
    const [, list] = summary.exec(line) ?? [];
    if (list) return parseList(list);
  }
  return [];
}

/** Adds up the summaries of all the runners in a log. */
export function countTests(log: string): Counts {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  const lines = stripVTControlCharacters(log).split(/[\r\n]+/);
  for (const [word, count] of lines.flatMap((line) => parseLine(line.trimEnd()))) {
    const status = STATUSES.find((name) => WORDS[name].includes(word));
    if (status) counts[status] += count;
  }
  return counts;
}

export function sumCounts({ passed, failed, skipped }: Counts): number {
  return passed + failed + skipped;
}
