// Shows failed tests as annotations, and in a job's summary.
import path from 'node:path';
import { job, log, Summary } from '@pitcrew/toolkit';
import type { TestCase } from './entries.ts';
import { relativeTo } from './find-files.ts';

// GitHub shows ten errors for a step, and the verdict is one of them.
const MAX_ANNOTATIONS = 9;
const MESSAGE_LENGTH = 2000;
const SHOWN_TESTS = 50;
const DETAILS_LENGTH = 2500;

export function titleOf({ file, classname, suite, project, name }: Omit<TestCase, 'kind' | 'status'>): string {
  const group = file ?? (name.includes(classname ?? '') ? suite : classname);
  return [group, name].filter(Boolean).join(' › ') + (project ? ` [${project}]` : '');
}

function explanationOf({ message = '', details = '' }: TestCase): string {
  return details.includes(message.slice(0, 50)) ? details : `${message}\n${details}`.trim();
}

/** The file as the report has it, and the line of the failure if the stack names it, or else of the test. */
function placeOf(test: TestCase): { file?: string; line?: number } {
  const written = test.file ?? [test.suite, test.classname].find((name) => name && /\.[cm]?[jt]sx?$/.test(name));
  if (!written) return {};
  const file = written.replaceAll('\\', '/');
  const details = (test.details ?? '').replaceAll('\\', '/');
  // A Go package is a folder, and its failures name the file.
  const inPackage = file.endsWith('.go') ? undefined : /(?<![\w.-])([\w.-]+_test\.go):(\d+)/.exec(details);
  if (inPackage) return { file: `${file}/${inPackage[1]}`, line: Number(inPackage[2]) };
  const mentions = details.split(path.posix.basename(file)).slice(1);
  const lines = mentions.flatMap((after) => /^(?::|", line )(\d+)/.exec(after)?.[1] ?? []);
  return { file, line: Number(lines[0]) || test.line };
}

export function annotate(failed: readonly TestCase[], directory: string): void {
  for (const test of failed.slice(0, MAX_ANNOTATIONS)) {
    const { file, line } = placeOf(test);
    const relative = file && relativeTo(job.workspace, path.resolve(directory, file));
    const place = relative && !relative.startsWith('../') ? { file: relative, startLine: line } : {};
    log.error(explanationOf(test).slice(0, MESSAGE_LENGTH) || 'The test failed.', {
      title: titleOf(test).slice(0, 255),
      ...place,
    });
  }
}

/**
 * @param count of all such tests, of which `tests` are the first
 * @param shardOf for tests that ran in other jobs
 */
export function addTests(
  summary: Summary,
  tests: TestCase[],
  count: number,
  shardOf?: WeakMap<TestCase, number>,
): void {
  for (const test of tests.slice(0, SHOWN_TESTS)) {
    const text = [explanationOf(test).slice(0, DETAILS_LENGTH), test.output?.slice(-DETAILS_LENGTH)].filter(Boolean);
    const shard = shardOf?.get(test);
    const title = titleOf(test).slice(0, 500) + (shard ? ` (shard ${shard})` : '');
    if (text.length > 0) summary.details(title, new Summary().code(text.join('\n\n')));
    else summary.list([title]);
  }
  if (count > SHOWN_TESTS) summary.paragraph(`${count - SHOWN_TESTS} more are in the report.`);
}
