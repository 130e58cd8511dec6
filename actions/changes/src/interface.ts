import { defineOutputs, input, type Inputs, optionalTokenInputs } from '@pitcrew/toolkit';
import { QUANTIFIERS } from './filters.ts';
import { anyGlob, type Globs, isExclusion } from './globs.ts';
import { LIST_FORMATS } from './lists.ts';

const globs = input.string().map(anyGlob);

const DOCUMENTATION = [
  'docs/**',
  '**/*.{md,rst,adoc}',
  '**/{LICEN[CS]E,NOTICE,AUTHORS,CODEOWNERS}{,.txt}',
  '.github/{ISSUE_TEMPLATE/**,FUNDING.yml,dependabot.yml}',
  '{.vscode,.idea}/**',
  // In these, Markdown is what a build or a test reads.
  '!**/{content,src,templates,test,tests,__tests__,fixtures,__fixtures__}/**',
];

/** Exceptions alone would ignore every other file. `!**` is the way to ignore none. */
function requireInclusion(given: Globs): Globs {
  if (given.patterns.includes('!**') || !given.patterns.every(isExclusion)) return given;
  throw new Error('expected the files to ignore as well as the exceptions, as it replaces the default');
}

export const inputs = {
  filters: input.verbatim(),
  workspaces: input.boolean(),
  'global-files': globs.default('.github/{workflows,actions}/**'),
  'ignore-unowned': globs.map(requireInclusion).default(DOCUMENTATION.join('\n')),
  ignore: globs,
  'predicate-quantifier': input.choice(QUANTIFIERS).default('some'),
  'list-files': input.choice(['none', ...LIST_FORMATS]).default('none'),
  base: input.string(),
  ref: input.string(),
  'working-directory': input.string(),
  // dorny/paths-filter reads 0 as 10.
  'initial-fetch-depth': input
    .integer({ min: 0, max: 1_000_000 })
    .map((depth) => depth || 10)
    .default('100'),
  ...optionalTokenInputs,
};

export type Settings = Inputs<typeof inputs>;

export const outputs = defineOutputs(['changes', 'matrix', 'empty', 'undetermined']);
