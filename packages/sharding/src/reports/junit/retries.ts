import path from 'node:path';
import { sequenceOf } from '@pitcrew/toolkit';
import type { Entry, TestCase } from '../entries.ts';
import { decodeFile } from './decode.ts';
import { readJUnit } from './read.ts';

// go-junit-report has the same property, but its suites start with their name or have no timestamp.
const GOTESTSUM = sequenceOf([
  /<testsuite tests="[^>]* timestamp="[^>]*>/,
  /\s*<properties>\s*/,
  '<property name="go.version"',
]);

/**
 * The entries of JUnit reports.
 * @param retries treat repeated test names as retries. By default that is done only for reports of gotestsum.
 */
export function* readReports(files: readonly string[], directory: string, retries?: boolean): Generator<Entry> {
  const read = (file: string): Generator<Entry> => readJUnit(path.resolve(directory, file), file);
  if (retries) {
    yield* foldRetries(() => files.values().flatMap(read));
    return;
  }
  for (const file of files) {
    const folds = retries === undefined && isFromGotestsum(path.resolve(directory, file));
    yield* folds ? foldRetries(() => read(file)) : read(file);
  }
}

function isFromGotestsum(file: string): boolean {
  try {
    const [head = ''] = decodeFile(file);
    return GOTESTSUM.test(head.slice(0, 4000));
  } catch {
    // The full read says what is wrong.
    return false;
  }
}

function identity({ suite, project, file, classname, name }: TestCase): string {
  return JSON.stringify([suite, project, file, classname, name]);
}

/** Reads twice, so that only the tests that failed have to be held in memory. */
function* foldRetries(read: () => Iterable<Entry>): Generator<Entry> {
  const attempts = new Map<string, { failure: TestCase; passed: boolean }>();
  for (const entry of read()) {
    if (entry.kind === 'case' && entry.status === 'failed') {
      attempts.set(identity(entry), { failure: structuredClone(entry), passed: false });
    }
  }
  for (const entry of read()) {
    const retried = entry.kind === 'case' && attempts.get(identity(entry));
    if (!retried) yield entry;
    else if (entry.status === 'passed' || entry.status === 'flaky') retried.passed = true;
  }
  for (const { failure, passed } of attempts.values()) yield passed ? { ...failure, status: 'flaky' } : failure;
}
