import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { anyOf, type ProcessResult, sequenceOf, UserError } from '@pitcrew/toolkit';
import { normalName } from './data.ts';
import type { Project } from './project.ts';

const MAX_LINES = 12;
/** How pip, uv, Pipenv and PDM start an error. Poetry has no mark. */
const ERROR_START = /^\s*(error\b|×|\[?\w+(Error|Exception)\b)/i;
const NOISE_STARTS = ['[notice]', 'note: This', 'hint: See above', '╰─> See above', /╰─> \[\d+ lines/];
const NOISE = sequenceOf([/^\s*/, anyOf([...NOISE_STARTS, /$/])]);
const UNKNOWN_EXTRA = /(?:does not provide the extra|does not have an extra named) ['`]([^'`]+)/g;
/** How the managers refuse an argument. */
const UNKNOWN_ARGUMENT = /^((pdm install|pipenv): error: unrecognized|error: unexpected argument|The option ").*/m;

/** pip and uv only warn of an extra that does not exist. Those that a build computes cannot be checked beforehand. */
export function checkExtras(printed: string, extras: string[]): void {
  const missing = [...printed.matchAll(UNKNOWN_EXTRA)].map((match) => normalName(String(match[1])));
  const name = extras.find((extra) => missing.includes(normalName(extra)));
  if (name) throw new UserError(`Input "extras" names "${name}", which the project lacks.`);
}

/** A failed install in the installer's own words. */
export function explainFailure(project: Project, result: ProcessResult, staleLockfile?: RegExp): UserError {
  const { manager, root } = project;
  const lockfile = project.lockfile && path.basename(project.lockfile.file);
  if (lockfile && staleLockfile?.test(result.stdout + result.stderr)) {
    const advice = `Run "${manager} lock" and commit the lockfile.`;
    return new UserError(`${lockfile} in ${root} does not match the project. ${advice}`);
  }
  const refusal = lockfile && UNKNOWN_ARGUMENT.exec(result.stderr)?.[0];
  if (refusal) return new UserError(`${manager} installs from ${lockfile}, and refuses "args": ${refusal}`);
  return new UserError(`${manager} could not install the project:\n${reasonIn(result)}`);
}

export function reasonIn({ stdout, stderr, exitCode, signal }: ProcessResult): string {
  const linesOf = (text: string): string[] =>
    stripVTControlCharacters(text)
      .split(/\r?\n/)
      .filter((line) => !NOISE.test(line));
  const errors = linesOf(stderr);
  const start = errors.findIndex((line) => ERROR_START.test(line));
  // Poetry reports a package that fails on standard output.
  const lines = start === -1 ? [...linesOf(stdout), ...errors].slice(-MAX_LINES) : errors.slice(start);
  // pip explains a conflict there too.
  const conflict = /^The conflict is caused by:\n( .*\n)+/m.exec(stdout.replaceAll('\r', ''))?.[0].trimEnd();
  const shown = lines.length > MAX_LINES ? [...lines.slice(0, 2), '…', ...lines.slice(2 - MAX_LINES)] : lines;
  if (conflict) shown.push(conflict);
  return shown.join('\n') || `It ended with ${signal ?? `exit code ${exitCode}`}.`;
}
