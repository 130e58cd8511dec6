import { maskInputs, variableNames } from '@pitcrew/secrets';
import { defineOutputs, input } from '@pitcrew/toolkit';

function onlyOne([name, ...others]: string[]): string {
  if (name === undefined || others.length > 0) throw new Error('expected one name');
  return name;
}

function exportable(name: string): string {
  if (/^[a-z_]\w*$/i.test(name)) return name;
  throw new Error("expected a variable's name, such as KUBECONFIG");
}

export const inputs = {
  env: variableNames.map(onlyOne).required(),
  encoding: input.choice(['utf8', 'base64', 'hex']).default('utf8'),
  path: input.string(),
  export: input.string().map(exportable),
  'final-newline': input.boolean().default('false'),
  overwrite: input.boolean().default('false'),
  ...maskInputs,
};

export const outputs = defineOutputs(['path']);
