import path from 'node:path';
import { escapeRegExp } from '@pitcrew/toolkit';
import { hookPath } from '../../hook-path.ts';
import { listWithHook } from '../command.ts';
import type { Runner } from '../runner.ts';

// Unlike --reporter, this variable adds to the user's reporters.
const reporter = (): NodeJS.ProcessEnv => ({ PW_TEST_REPORTER: hookPath('playwright-reporter.cjs') });

// Playwright takes arguments as regular expressions. Its --test-list drops tests that a helper module declares.
function exactly(file: string, directory: string): string {
  return `/^${escapeRegExp(path.resolve(directory, file))}$/`;
}

export const playwright: Runner = {
  defaultCommand: 'playwright test',

  list: (context) =>
    listWithHook(context, { args: ['--list', '--pass-with-no-tests', '--reporter=null'], env: reporter() }),

  argumentLength: (file, directory) => Buffer.byteLength(exactly(file, directory)),

  prepare(context, request) {
    if (request.everything) return { args: [], env: reporter() };
    // The flag comes first because it ends a list of values, such as that of --project.
    const args = ['--pass-with-no-tests', ...request.files.map((file) => exactly(file, context.directory))];
    // Git's bash on Windows would rewrite the patterns as paths. The launchers of Yarn and pnpm need it to rewrite theirs.
    return { args, env: { ...reporter(), MSYS2_ARG_CONV_EXCL: '/^' } };
  },
};
