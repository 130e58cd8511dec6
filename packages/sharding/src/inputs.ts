import { RUNNER_NAMES } from './runners/index.ts';
import { Input, input } from '@pitcrew/toolkit';

export const suiteName = input.string().map((name) => {
  if (name.length > 100) throw new Error('expected at most 100 characters');
  return name;
});

function parsePatterns(text: string): string[] {
  if (/^\s*\[\s*("|\]\s*$)/.test(text)) {
    const list: unknown = JSON.parse(text);
    if (Array.isArray(list) && list.length > 0 && list.every((item) => typeof item === 'string')) return list;
    throw new Error('expected a JSON array with at least one path');
  }
  return input.lines().read('files', text);
}

/** What test-plan and test-shard both take to find and weigh the tests. */
export const suiteInputs = {
  name: suiteName.default('tests'),
  files: new Input<string[], string[]>(parsePatterns, []),
  runner: input.choice(['auto', ...RUNNER_NAMES]).default('auto'),
  command: input.string(),
  'working-directory': input.string(),
  timings: input.string(),
  'split-files': input.boolean().default('false'),
  'retention-days': input.integer({ min: 1, max: 400 }).default('35'),
};
