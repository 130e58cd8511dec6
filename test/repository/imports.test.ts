import { expect, test } from '@jest/globals';
import { exec, root } from '../support/index.ts';

const cases = [
  ['actions/a/src/x.ts', '@pitcrew/toolkit/cache', true],
  ['actions/a/src/x.ts', '@pitcrew/vendor/yaml', true],
  ['actions/a/src/x.ts', '@pitcrew/local/runner', false],
  ['actions/a/src/x.ts', '../../b/src/y.ts', false],
  ['actions/a/src/x.ts', '@actions/core', false],
  ['packages/toolkit/src/x.ts', '@pitcrew/install', false],
  ['packages/toolkit/src/cache/x.ts', '../errors.ts', false],
  ['packages/vendor/src/x.ts', '@pitcrew/toolkit', false],
  ['packages/local/src/runner/x.ts', '@pitcrew/local/services', false],
  ['packages/local/src/runner/job/x.ts', '../../services/jobs.ts', false],
  ['packages/local/src/testing/x.ts', '@pitcrew/local/cli', false],
  ['packages/local/src/cli/x.ts', '@pitcrew/local/services', true],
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
