import { expect, test } from '@jest/globals';
import { exec, root } from '../support/index.ts';

const cases = [
  ['actions/a/src/x.ts', '@pitcrew/toolkit/cache', true],
  ['actions/a/src/x.ts', '@pitcrew/vendor/yaml', true],
  ['actions/a/src/x.ts', '@pitcrew/runner', false],
  ['actions/a/src/x.ts', '../../b/src/y.ts', false],
  ['actions/a/src/x.ts', '@actions/core', false],
  ['packages/toolkit/src/x.ts', '@pitcrew/install', false],
  ['packages/toolkit/src/cache/x.ts', '../errors.ts', false],
  ['packages/vendor/src/x.ts', '@pitcrew/toolkit', false],
  ['packages/runner/src/x.ts', '@pitcrew/services', false],
  ['packages/cli/src/x.ts', '@pitcrew/services', true],
];

test('the linter allows imports in one direction only', async () => {
  const script = `
    import { ESLint, Linter } from 'eslint';
    const verdicts = [];
    for (const [file, specifier] of ${JSON.stringify(cases)}) {
      const { rules } = await new ESLint().calculateConfigForFile(file);
      const config = { rules: { 'no-restricted-imports': rules['no-restricted-imports'] } };
      verdicts.push([file, specifier, new Linter().verify("import '" + specifier + "';", config).length === 0]);
    }
    console.log(JSON.stringify(verdicts));`;
  expect(JSON.parse(await exec(process.execPath, ['--input-type=module', '-e', script], { cwd: root }))).toEqual(cases);
});
