// A reporter for `node --test` that records each test, and prints nothing.
import path from 'node:path';
import protocol from './protocol.cjs';

/**
 * @import { TestCase } from '../reports/index.ts'
 * @typedef {Error & { failureType?: string, cause?: { message?: string, stack?: string } }} Failure
 * @typedef {{ duration_ms: number, type?: string, error?: Failure }} Details
 * @typedef {{ name: string, nesting: number, file?: string, line?: number, skip?: unknown, todo?: unknown }} Test
 * @typedef {{ type: string, data: Test & { details: Details } }} Event
 */

const { searchParams } = new URL(import.meta.url);
const start = new protocol.Start(searchParams.get('folder') ?? '', searchParams.get('id') ?? '');

/** @type {(event: Event, titles: string[]) => TestCase | undefined} */
function caseOf({ type, data }, titles) {
  const { file, line, skip, todo, details } = data;
  const { error } = details;
  // A `describe` is no test, unless it or one of its hooks has failed.
  if (details.type === 'suite' && (!error || error.failureType === 'subtestsFailed')) return undefined;
  const outcome = type === 'test:pass' ? 'passed' : 'failed';
  return {
    kind: 'case',
    name: titles.join(' › '),
    status: skip === undefined && todo === undefined ? outcome : 'skipped',
    seconds: details.duration_ms / 1000,
    failedBySubtest: error?.failureType === 'subtestsFailed' || undefined,
    message: error?.message,
    details: error && (error.cause?.stack ?? error.message),
    file,
    line,
    // A failure with the file's own name is that of its process.
    crashed: (error && (details.type === 'suite' || path.resolve(data.name) === file)) || undefined,
  };
}

/** @param {AsyncIterable<Event>} events */
export default async function* report(events) {
  /** @type {string[]} */
  let titles = [];
  /**
   * Tests that a helper module declared. The summary that follows them names the test file.
   * @type {TestCase[]}
   */
  let unplaced = [];
  /** Files whose process failed, and those that reached their end. Node reports no crash after a failed test. */
  const [failed, ended] = [new Map(), new Set()];
  let hasSummaries = false;
  /** The files that have been started. */
  const files = new Set();
  for await (const event of events) {
    const { type, data } = event;
    const isOfFile = data?.nesting === 0 && path.resolve(data.name ?? '') === data.file;
    if (isOfFile) files.add(data.file);
    if (type === 'test:start') titles = [...titles.slice(0, data.nesting), data.name];
    if (type === 'test:pass' || type === 'test:fail') {
      const test = caseOf(event, [...titles.slice(0, data.nesting), data.name]);
      if (test && files.has(test.file)) start.record([test]);
      else if (test) unplaced.push(test);
    }
    hasSummaries ||= type === 'test:summary';
    if (type === 'test:summary' && data.file) {
      start.record(unplaced.map((test) => ({ ...test, file: data.file, line: undefined })));
      unplaced = [];
      ended.add(data.file);
    }
    if (type === 'test:complete' && isOfFile) {
      start.record([{ kind: 'file', file: data.file, seconds: data.details.duration_ms / 1000 }]);
      if (data.details.error) failed.set(data.file, data.details.error);
    }
  }
  start.record(unplaced);
  // Before Node 22.10 there are no summaries, and only the way in which the process ended shows a crash.
  const crashed = [...failed].filter(([file, { signal, exitCode = 1 }]) =>
    hasSummaries ? !ended.has(file) : signal || exitCode !== 1,
  );
  start.record(crashed.map(([file]) => ({ kind: 'file', file, seconds: 0, crashed: true })));
  yield '';
}
