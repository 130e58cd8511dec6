import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.ts', 'test/**/*.ts'];
const localOnly = ['runner', 'services', 'testing', 'cli'];

/** Forbids `files` to import the named workspace packages, and anything outside their own folder by path. */
function mayNotImport(files, packages, { vendoredOnly = false, more = [] } = {}) {
  const patterns = [
    ...more,
    { regex: `^@pitcrew/(${packages.join('|')})(/|$)`, message: 'This import goes against the import direction.' },
    { regex: '^\\.\\./(.*/)?(actions|packages|src|dist)/', message: 'Import another package by its name.' },
  ];
  if (vendoredOnly) {
    patterns.push({ regex: '^(?!\\.|node:|@pitcrew/)', message: 'Third-party code comes from @pitcrew/vendor.' });
  }
  return { files, ignores: tests, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['**/dist/', '.tools/', '.pitcrew/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.ts'],
    ignores: tests,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: tests, extends: [typescript.configs.recommended] },
  mayNotImport(['actions/**/*.ts', 'packages/**/*.ts'], localOnly, { vendoredOnly: true }),
  mayNotImport(['packages/toolkit/**/*.ts'], ['(?!vendor)[^/]+'], { vendoredOnly: true }),
  mayNotImport(['packages/toolkit/src/*/*.ts'], ['(?!vendor)[^/]+'], {
    vendoredOnly: true,
    more: [
      { regex: '^\\.\\./(?!index\\.ts$)', message: "Import ../index.ts, or this part's bundle gets a second copy." },
    ],
  }),
  mayNotImport(['packages/vendor/**/*.ts'], ['[^/]+']),
  mayNotImport(['packages/{runner,services}/**/*.ts'], localOnly),
  mayNotImport(['packages/testing/**/*.ts'], ['cli']),
  mayNotImport(['packages/cli/**/*.ts'], ['cli']),
);
