import { job, UserError } from '@pitcrew/toolkit';
import { relativeTo } from '../reports/index.ts';
import { findProjectRunner, type RunnerName, RUNNERS } from '../runners/index.ts';
import type { Share, StartQuestion } from './protocol.ts';
import { runWithHooks } from './with-hooks.ts';

const NOTHING: Share = { files: [], isPart: true, estimates: {}, only: {}, except: {}, quarantine: {}, isApart: false };

/** For a shard with no command: starts the runner, gives it nothing to run, and returns the files that it found. */
export async function listTests(given: RunnerName | undefined, directory: string): Promise<string[]> {
  const runner = given ?? findProjectRunner(directory);
  const script = runner && RUNNERS[runner].command;
  if (!script) throw new UserError('No known test runner was found to ask for its tests. Give "command" or "files".');

  const found = new Set<string>();
  const deal = (question: StartQuestion): Share => {
    for (const file of question.found) found.add(relativeTo(directory, file));
    return NOTHING;
  };
  const settings = {
    collectsCoverage: false,
    retries: 0,
    mayNarrow: true,
    isListing: true,
    matched: [],
  };
  const { process } = await job.withTempDirectory('list', (folder) =>
    runWithHooks({ script, directory, folder }, settings, { hasDealtPart: true, deal }),
  );
  if (found.size > 0) return [...found].sort();
  const said = `${process.stdout.trim().slice(-2000)}\n${process.stderr.trim().slice(-2000)}`.trim();
  throw new UserError(`Asked for its tests, "${script}" named none. Correct that, or give "files".\n${said}`);
}
