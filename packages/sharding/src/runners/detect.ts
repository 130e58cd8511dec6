import { existsSync } from 'node:fs';
import path from 'node:path';
import { readTextFile, UserError } from '@pitcrew/toolkit';
import { readOptionalManifest } from '@pitcrew/workspaces';
import type { RunnerName } from './runner.ts';
import { type Call, chainOf, programsOf, scriptOf, unquote } from './script.ts';

const PROGRAMS: [RunnerName, RegExp][] = [
  ['jest', /^(jest|(react-scripts|craco) test)\b/],
  ['vitest', /^vitest\b/],
  ['playwright', /^playwright test\b/],
  ['pytest', /^py\.?test\b/],
  ['mocha', /^(_|ts-)?mocha\b/],
  ['go', /^(go test|gotestsum)\b/],
  ['cypress', /^cypress run\b/],
  ['rspec', /^rspec\b/],
];
const PACKAGES = { jest: 'jest', vitest: 'vitest', playwright: '@playwright/test', mocha: 'mocha', cypress: 'cypress' };
const PYTHON_SETTINGS = ['pyproject.toml', 'setup.cfg', 'tox.ini', 'requirements.txt', 'requirements-dev.txt'];

/** These are reached through the environment, wherever in the command they are. */
export const needsNoArguments = (runner: RunnerName): boolean => runner === 'go' || runner === 'node';

/** The runner that gets the arguments at the end of a command, also through package scripts, or one that needs none. */
export function runnerOfCommand(command: string, directory: string): RunnerName | undefined {
  const receiver = chainOf(command, directory).at(-1);
  const others = programsOf(command, directory).flatMap((call) => runnerOfCall(call) ?? []);
  return (receiver && runnerOfCall(receiver)) ?? others.find(needsNoArguments);
}

export function runnerOfCall({ words }: Call): RunnerName | undefined {
  for (const [index, word] of words.entries()) {
    const program = /^(?:[^=]*\/)?([\w.-]+?)(?:\.[cm]?js|@.*)?$/.exec(unquote(word).replace(/^\(|\)$/g, ''))?.[1];
    if ((program === 'node' || program === 'tsx') && words.includes('--test', index)) return 'node';
    if (program === 'go' && words[index + 1] === '-C' && words[index + 3] === 'test') return 'go';
    if (!program) continue;
    const call = `${program} ${words[index + 1]}`;
    // The whole name must match: jest-setup.sh is no runner.
    const found = PROGRAMS.find(([, pattern]) => [program, call].includes(pattern.exec(call)?.[0] ?? ''));
    if (found) return found[0];
  }
  return undefined;
}

/** Whether the command may have more to do after its tests, which their failure would keep it from. */
export function goesOnAfterTests(runner: RunnerName, command: string, directory: string): boolean {
  const programs = programsOf(command, directory).filter((call) => call.words[0] !== 'tee' && !scriptOf(call));
  if (runner === 'other') return programs.length > 1;
  // If the text does not name the runner, make or a script starts it.
  return programs.findIndex((call) => runnerOfCall(call) === runner) !== programs.length - 1;
}

export function runnerOfFiles(files: readonly string[]): RunnerName | undefined {
  return files.length > 0 && files.every((file) => file.endsWith('.go')) ? 'go' : undefined;
}

/** The runner of the `test` script, or else the only one that the project has. */
export function runnerOfProject(directory: string): RunnerName | undefined {
  const { scripts, dependencies, devDependencies } = readOptionalManifest(directory);
  const scripted = typeof scripts?.test === 'string' && runnerOfCommand(scripts.test, directory);
  if (scripted) return scripted;

  const has = (...names: string[]): boolean => names.some((name) => existsSync(path.join(directory, name)));
  const mentionsPytest = (name: string): boolean =>
    has(name) && readTextFile(path.join(directory, name)).includes('pytest');
  const installed = { ...dependencies, ...devDependencies };
  const found = Object.entries(PACKAGES).flatMap(([runner, name]) => (name in installed ? [runner as RunnerName] : []));
  if (has('pytest.ini', 'pytest.toml', 'conftest.py', 'tests/conftest.py') || PYTHON_SETTINGS.some(mentionsPytest)) {
    found.push('pytest');
  }
  if (has('go.mod')) found.push('go');
  if (has('.rspec', 'spec/spec_helper.rb')) found.push('rspec');
  if (found.length > 1) throw new UserError(`This project has ${found.join(' and ')}. Choose one with "runner".`);
  return found[0];
}
