import { hookPath } from '../../hook-path.ts';
import { listWithHook } from '../command.ts';
import type { Runner } from '../runner.ts';
import { notYetGiven } from '../script.ts';

const reporter = (): string => `--reporter=${hookPath('vitest-reporter.mjs')}`;

// Vitest matches file arguments as substrings, so a reporter selects in their place.
export const vitest: Runner = {
  defaultCommand: 'vitest',

  list: (context) =>
    listWithHook(context, { args: [reporter(), ...notYetGiven(context, ['--run', '--passWithNoTests'])] }),

  prepare(context, request) {
    const options = ['--run', '--reporter=default'];
    if (request.collectsCoverage) {
      options.push('--coverage.enabled', '--coverage.reportOnFailure');
      options.push(`--coverage.reportsDirectory=${context.folder}/coverage`);
    }
    const args = [reporter(), ...notYetGiven(context, options)];
    if (request.collectsCoverage) args.push('--coverage.reporter=json');
    return { args };
  },
};
