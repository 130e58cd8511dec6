import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/testing';
import { exec, root, sandbox } from '../support/index.ts';

const FILES = ['GITHUB_OUTPUT', 'GITHUB_ENV', 'GITHUB_STATE', 'GITHUB_PATH'];
const CALLS = `const text = 'a%,:\\r\\n::b';
  for (const name of ['info', 'debug', 'notice', 'startGroup', 'endGroup', 'setSecret', 'addPath']) core[name](text);
  for (const name of ['warning', 'error']) core[name](text, { title: text, file: 'f', startLine: 2 });
  for (const name of ['setOutput', 'saveState', 'exportVariable']) for (const value of [text, 0, [1]]) core[name]('N', value);
  console.log([process.env.N, process.env.PATH, core.getState('set'), core.getState('unset')]);`;

test.each([[FILES], [[]]])('the light module does what @actions/core does, with the files %j', async (names) => {
  const { directory } = await sandbox();
  const files = Object.fromEntries(names.map((name) => [name, path.join(directory, name)]));
  async function effectsOf(module) {
    writeFiles(directory, Object.fromEntries(names.map((name) => [name, ''])));
    const args = ['--input-type=module', '-e', `import * as core from '${module}'; ${CALLS}`];
    const printed = await exec(process.execPath, args, { cwd: root, env: { ...files, PATH: '/bin', STATE_set: 'x' } });
    const written = Object.values(files).map((file) => readFileSync(file, 'utf8').replace(/ghadelimiter_.*/g, ''));
    return [printed, ...written];
  }
  expect(await effectsOf('./packages/vendor/dist/commands/index.js')).toEqual(await effectsOf('@actions/core'));
});
