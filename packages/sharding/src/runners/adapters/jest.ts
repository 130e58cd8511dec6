import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Entry, Status } from '../../reports/index.ts';
import { readJsonFile, UserError } from '@pitcrew/toolkit';
import { ask } from '../command.ts';
import { hookPath } from '../../hook-path.ts';
import type { Context, Runner } from '../runner.ts';
import { notYetGiven } from '../script.ts';

interface Assertion {
  ancestorTitles: string[];
  title: string;
  status: string;
  duration?: number | null;
  invocations?: number;
  failureMessages?: string[] | null;
  retryReasons?: string[];
}

interface FileResult {
  name: string;
  status: string;
  message: string;
  startTime: number;
  endTime: number;
  assertionResults: Assertion[];
}

function statusOf({ status, invocations = 1 }: Assertion): Status {
  if (status === 'passed') return invocations > 1 ? 'flaky' : 'passed';
  return status === 'failed' ? 'failed' : 'skipped';
}

function* entriesOf({
  name: file,
  status,
  message,
  startTime,
  endTime,
  assertionResults,
}: FileResult): Generator<Entry> {
  for (const test of assertionResults) {
    yield {
      kind: 'case',
      file,
      name: [...test.ancestorTitles, test.title].join(' › '),
      status: statusOf(test),
      seconds: (test.duration ?? 0) / 1000,
      details: (test.failureMessages?.length ? test.failureMessages : test.retryReasons)?.join('\n\n'),
    };
  }
  if (status === 'failed' && !assertionResults.some((test) => test.status === 'failed')) {
    yield { kind: 'case', file, name: 'Error outside of a test', status: 'failed', seconds: 0, details: message };
  }
  yield { kind: 'file', file, seconds: (endTime - startTime) / 1000 };
}

function checkCommand(context: Context): void {
  if (notYetGiven(context, ['--outputFile']).length > 0) return;
  throw new UserError('The command has --outputFile, which the action needs for itself. Use the output "report-path".');
}

// Jest's own JSON leaves the user's reporters as they are, and a filter selects exactly with no long command line.
export const jest: Runner = {
  defaultCommand: 'jest',

  async list(context) {
    checkCommand(context);
    const printed = await ask(context, { args: ['--listTests', '--json'] });
    return JSON.parse(printed.match(/^\[(".*")?\]$/gm)?.at(-1) ?? '[]') as string[];
  },

  prepare(context, request) {
    checkCommand(context);
    const report = path.join(context.folder, 'jest.json');
    const args = ['--json', `--outputFile=${report}`];
    if (!request.everything) args.push(`--filter=${hookPath('jest-filter.cjs')}`);
    // The user's patterns may give this shard only files that Jest leaves out.
    if (!request.everything && !request.isListed) args.push(...notYetGiven(context, ['--passWithNoTests']));
    if (request.collectsCoverage) {
      const folder = notYetGiven(context, [`--coverageDirectory=${context.folder}/coverage`]);
      args.push('--coverage', '--coverageReporters=json', ...folder);
    }
    return {
      args,
      read() {
        if (!existsSync(report)) return [];
        return (readJsonFile(report) as { testResults: FileResult[] }).testResults.values().flatMap(entriesOf);
      },
    };
  },
};
