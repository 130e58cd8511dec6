import { cacheInputs, cacheOutputs } from '@pitcrew/install';
import { defineOutputs, input, type Inputs, splitWords } from '@pitcrew/toolkit';
import { validRange } from '@pitcrew/vendor/pep440';

function checkNames(items: string[]): string[] {
  const names = items.flatMap((item) => item.split(/\s+/));
  if (names.every((name) => /^[a-z0-9][\w.-]*$/i.test(name))) return names;
  throw new Error('expected names such as test or docs, separated by commas or lines');
}

/** `2` and `2.1` stand for their newest release. */
function toSpecifier(text: string): string {
  const specifier = /^\d+(\.\d+)?$/.test(text) ? `==${text}.*` : text.replace(/^(?=\d)/, '==');
  if (validRange(specifier)) return specifier;
  throw new Error('expected a version such as 2.1.3, or a specifier such as >=2,<3');
}

export const inputs = {
  'working-directory': input.string(),
  'package-manager': input.choice(['auto', 'pip', 'uv', 'poetry', 'pipenv', 'pdm']).default('auto'),
  'package-manager-version': input.string().map(toSpecifier),
  python: input.string(),
  requirements: input.lines(),
  groups: input.list().map(checkNames),
  extras: input.list().map(checkNames),
  'test-dependencies': input.boolean().default('false'),
  args: input.string().map(splitWords),
  ...cacheInputs,
};

export const outputs = defineOutputs([...cacheOutputs, 'venv-path']);

export type Settings = Inputs<typeof inputs>;

export type ManagerName = Exclude<Settings['package-manager'], 'auto'>;
