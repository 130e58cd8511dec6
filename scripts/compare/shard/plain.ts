import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Sandbox } from '@pitcrew/local/testing';
import { findFiles, relativeTo } from '@pitcrew/sharding/reports';
import { withArguments } from '@pitcrew/sharding/runners';
import { goProfileLines, lcovLines } from './coverage.ts';
import type { Outcome } from './outcome.ts';
import { OWN_REPORTS, readJUnit, REPORT } from './own-reports.ts';
import type { Project } from './project.ts';

/** Spells a path, or a Go import path, relative to `directory`. */
function speller(directory: string, base = directory): (file: string) => string {
  const goMod = path.join(directory, 'go.mod');
  const module = existsSync(goMod) ? /^module\s+"?([^\s"]+)/m.exec(readFileSync(goMod, 'utf8'))?.[1] : undefined;
  return (file) => {
    const local = module && file.startsWith(module) ? `.${file.slice(module.length)}` : file;
    return relativeTo(directory, path.resolve(base, local));
  };
}

function readCoverage(file: string, directory: string): string[] {
  const text = readFileSync(path.join(directory, file), 'utf8');
  if (text.startsWith('mode:')) return goProfileLines(text, speller(directory));
  // Its paths start at the package, which is above the folder for coverage.
  const base = path.join(directory, path.posix.dirname(file).replace(/(^|\/)coverage$/, ''));
  return lcovLines(text, speller(directory, base));
}

/** Runs the command in a `run:` step. The verdict is its exit code. */
export async function runPlain(box: Sandbox, { inputs, runner, job, plain }: Project): Promise<Outcome> {
  const { command, coverage = 'false', reports = '', 'working-directory': folder = '.' } = inputs;
  const own = OWN_REPORTS[runner];
  const args = [...(own?.args ?? []), ...(coverage === 'true' ? (own?.coverageArgs ?? []) : [])];
  const directory = box.path(folder);

  let script = plain ?? command;
  if (args.length > 0)
    script = `set -- ${args.join(' ')}\n${withArguments(script, path.join(box.directory, 'prepared', folder))}`;
  const run = own?.isPrinted ? `{ ${script}\n} | tee ${REPORT}` : script;
  const env = (coverage === 'true' ? own?.coverageEnv : undefined) ?? own?.env;
  const { outcome, log, steps } = await box.runSteps([{ run, shell: 'bash', 'working-directory': folder, env }], job);

  const written = (patterns: string): string[] => findFiles(patterns.split('\n').filter(Boolean), directory);
  const tests = own
    ? written(`**/${REPORT}`).flatMap((file) => own.read(path.join(directory, file), speller(directory)))
    : written(reports).flatMap((file) => readJUnit(path.join(directory, file), ({ name }) => ['', name]));
  const coverageFiles = coverage === 'false' ? [] : written(coverage === 'true' ? '**/lcov.info' : coverage);
  return {
    passed: outcome === 'success',
    tests,
    coverage: coverageFiles.flatMap((file) => readCoverage(file, directory)),
    seconds: (steps[0]?.durationMs ?? 0) / 1000,
    log,
  };
}
