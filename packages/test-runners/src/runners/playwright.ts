import path from 'node:path';
import { connectHook, hookPath, listWithHook } from '../hook.ts';
import type { Runner } from '../runner.ts';

// Unlike --reporter, this variable adds to the user's reporters.
const reporter = (): NodeJS.ProcessEnv => ({ PW_TEST_REPORTER: hookPath('playwright-reporter.cjs') });

// Playwright takes arguments as regular expressions. Its --test-list drops tests that a helper module declares.
function exactly(file: string, directory: string): string {
  return `/^${path.resolve(directory, file).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$/`;
}

export const playwright: Runner = {
  defaultCommand: 'playwright test',

  list: (context) => listWithHook(context, { args: ['--list'], env: reporter() }),

  argumentLength: (file, directory) => Buffer.byteLength(exactly(file, directory)),

  prepare(context, request) {
    const { env, read } = connectHook(context, request);
    // The flag comes first because it ends a list of values, such as that of --project.
    const args = ['--pass-with-no-tests', ...request.files.map((file) => exactly(file, context.directory))];
    // Git's bash on Windows would rewrite the patterns as paths. The launchers of Yarn and pnpm need it to rewrite theirs.
    return { args, env: { ...env, ...reporter(), MSYS2_ARG_CONV_EXCL: '/^' }, read };
  },
};
