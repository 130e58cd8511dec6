import { existsSync } from 'node:fs';
import path from 'node:path';
import { anyOf, readTextFile, sequenceOf, UserError } from '@pitcrew/toolkit';
import { readOptionalManifest } from '@pitcrew/workspaces';
import type { RunnerName } from './names.ts';

const PACKAGES = { jest: 'jest', vitest: 'vitest', playwright: '@playwright/test', mocha: 'mocha', cypress: 'cypress' };
const PYTHON_SETTINGS = ['pyproject.toml', 'setup.cfg', 'tox.ini', 'requirements.txt', 'requirements-dev.txt'];

const OF_HOOKED_RUNNER = sequenceOf([/\./, anyOf([/[cm]?[jt]sx?/, 'coffee', 'vue', 'svelte', 'py', 'go', 'rb']), /$/]);

/** Whether a runner that a hook meets could be the one for these files. */
export const mayHaveHook = (files: readonly string[]): boolean => files.some((file) => OF_HOOKED_RUNNER.test(file));

/** What is sharded, given the files that the user's patterns match. For Go that is the packages. */
export function toUnits(files: readonly string[]): string[] {
  const isGo = files.length > 0 && files.every((file) => file.endsWith('.go'));
  if (!isGo) return [...files];
  return [...new Set(files.filter((file) => file.endsWith('_test.go')).map((file) => path.posix.dirname(file)))].sort();
}

/** For a shard with no command: the only runner that the project has, or the one that its `test` script names. */
export function findProjectRunner(directory: string): RunnerName | undefined {
  const { scripts, dependencies, devDependencies } = readOptionalManifest(directory);
  const words = typeof scripts?.test === 'string' ? scripts.test.split(/\s+/) : [];
  const scripted = words.includes('--test') ? 'node' : words.find((word) => Object.hasOwn(PACKAGES, word));
  if (scripted) return scripted as RunnerName;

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
