import { defineOutputs, input, type Inputs, optionalTokenInputs } from '@pitcrew/toolkit';
import { QUANTIFIERS } from './filters.ts';
import { anyGlob } from './globs.ts';
import { LIST_FORMATS } from './lists.ts';

const globs = input.string().map(anyGlob);

export const inputs = {
  filters: input.verbatim(),
  workspaces: input.boolean(),
  'global-files': globs.default('*\n{.yarn,patches}/**\n.github/{workflows,actions}/**\n!{*.md,LICENSE*}'),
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
