import { connectHook, hookPath, listWithHook } from '../hook.ts';
import type { Runner } from '../runner.ts';

const reporter = (): string => `--reporter=${hookPath('vitest-reporter.mjs')}`;

// Vitest matches file arguments as substrings, so a reporter selects in their place.
export const vitest: Runner = {
  defaultCommand: 'vitest',

  list: (context) => listWithHook(context, { args: ['--run', reporter(), '--passWithNoTests'] }),

  prepare(context, request) {
    const args = ['--run', reporter()];
    if (!context.command.includes('--reporter')) args.push('--reporter=default');
    if (request.coverage === 'collect') {
      args.push('--coverage.enabled', '--coverage.reporter=json', '--coverage.reportOnFailure');
      args.push(`--coverage.reportsDirectory=${context.folder}/coverage`);
    }
    return { args, ...connectHook(context, request) };
  },
};
