import { expect, test } from '@jest/globals';
import { checkNames } from './names.ts';

const secret = (output, variable, value, path = 'secret/data/a') => ({ path, output, variable, value });
const DEFAULTS = { exportEnv: true, exportToken: false, outputToken: false };

test.each([
  ['one variable', [secret('key', 'KEY', '1'), secret('KEY', 'KEY', '2', 'b')], {}, /KEY: from secret\/data\/a and b/],
  ['outputs that differ in case', [secret('a', 'a', '1'), secret('A', 'A', '2')], { exportEnv: false }, /name A/],
  ['the exported token', [secret('x', 'VAULT_TOKEN', '1')], { exportToken: true }, /sets VAULT_TOKEN itself/],
  ['the output of the token', [secret('vault_token', 'X', '1')], { outputToken: true }, /sets vault_token itself/],
])('a value that would be lost to %s is refused', (_, secrets, inputs, message) => {
  expect(() => checkNames(secrets, { ...DEFAULTS, ...inputs })).toThrow(message);
});

test.each([
  ['one value twice', [secret('key', 'KEY', '1'), secret('key', 'KEY', '1')]],
  ["a secret with the token's name", [secret('vault_token', 'VAULT_TOKEN', '1')]],
])('%s loses nothing', (_, secrets) => {
  expect(() => checkNames(secrets, DEFAULTS)).not.toThrow();
});
