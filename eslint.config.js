import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.ts', 'test/**/*.ts'];
const otherFolderOfLocal = {
  regex: '^(\\.\\./)+(payloads|runner|services|testing|cli)/',
  message: 'Import it as @pitcrew/local/<folder>.',
};
const assignmentInExpression = {
  selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
  message: 'Give the assignment a statement of its own.',
};
// Five or more plain words with `|` between them.
const listAsRegExp = {
  selector: String.raw`Literal[regex.pattern=/([\w.-]+\|){4}/]`,
  message: "Write the list as an array. The toolkit's anyOf() makes a pattern of one.",
};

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
  { ignores: ['**/dist/', '.tools/', '.pitcrew/', 'coverage/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.ts'],
    ignores: tests,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-void': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
    },
  },
  {
    files: ['actions/**/*.ts', 'packages/**/*.ts'],
    ignores: tests,
    rules: { 'no-restricted-syntax': ['error', assignmentInExpression, listAsRegExp] },
  },
  { files: tests, extends: [typescript.configs.recommended] },
  mayNotImport(['actions/**/*.ts', 'packages/**/*.ts'], ['local'], { vendoredOnly: true }),
  mayNotImport(['packages/toolkit/**/*.ts'], ['(?!vendor)[^/]+'], { vendoredOnly: true }),
  mayNotImport(['packages/toolkit/src/*/*.ts'], ['(?!vendor)[^/]+'], {
    vendoredOnly: true,
    more: [
      { regex: '^\\.\\./(?!index\\.ts$)', message: "Import ../index.ts, or this part's bundle gets a second copy." },
    ],
  }),
  mayNotImport(['packages/toolkit/src/*/*/*.ts'], ['(?!vendor)[^/]+'], {
    vendoredOnly: true,
    more: [
      { regex: '^\\.\\./(index|\\.\\./(?!index)[\\w-]+)\\.ts$', message: 'Reach the toolkit through ../../index.ts.' },
    ],
  }),
  mayNotImport(['packages/vendor/**/*.ts'], ['[^/]+']),
  ...Object.entries({ payloads: '[^/]+', '{runner,services}': '(?!payloads)[^/]+', testing: 'cli', cli: 'cli' }).map(
    ([folder, above]) =>
      mayNotImport([`packages/local/src/${folder}/**/*.ts`], [`local/(${above})`], { more: [otherFolderOfLocal] }),
  ),
);
