import { describePlace, describeReport, pin, type PinReport } from '@pitcrew/pin';
import { inline, type Inputs, job, log, Summary, UserError } from '@pitcrew/toolkit';
import { type inputs, outputs } from './interface.ts';

export async function main(given: Inputs<typeof inputs>): Promise<void> {
  const { mode, paths, exclude, token, 'min-age': minAgeDays, 'max-bump': maxBump } = given;
  if (mode !== 'update' && (minAgeDays > 0 || maxBump !== 'major')) {
    throw new UserError(`Inputs "min-age" and "max-bump" need "mode: update". With "${mode}" they would do nothing.`);
  }
  const report = await pin({ mode, directory: job.workspace, paths, exclude, minAgeDays, maxBump, token });
  const { problems, warnings, changes } = report;

  outputs.set({
    count: (mode === 'check' ? problems : changes).length,
    problems: problems.length,
    'changed-files': [...new Set(changes.map(({ file }) => file))],
  });
  if (changes.length > 0) {
    const lines = changes.map((change) => `${describePlace(change)}: ${change.from} -> ${change.to}`);
    await log.group('Changes', () => log.info(lines.join('\n')));
  }
  for (const { file, line, column, message } of problems) {
    log.error(message, { file, startLine: line, startColumn: column });
  }
  for (const { file, line, column, message } of warnings) {
    log.warning(message, { file, startLine: line, startColumn: column });
  }
  if (problems.length + warnings.length + changes.length > 0) summarize(report).write();

  if (problems.length > 0) throw new UserError(describeReport(report));
  log.info(describeReport(report));
}

/** GitHub shows only the first ten annotations of a step. */
function summarize(report: PinReport): Summary {
  const { code } = inline;
  const summary = new Summary().heading('Pins').paragraph(describeReport(report));
  const problems = report.problems.map((problem) => [code(describePlace(problem)), problem.message]);
  const warnings = report.warnings.map((warning) => [code(describePlace(warning)), warning.message]);
  const changes = report.changes.map((change) => [code(describePlace(change)), code(change.from), code(change.to)]);
  return summary
    .table(['Where', 'Problem'], problems)
    .table(['Where', 'Warning'], warnings)
    .table(['Where', 'Was', 'Is now'], changes);
}
