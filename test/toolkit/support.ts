import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, sandbox } from '../support/index.ts';

export const bundleOf = (part) => pathToFileURL(path.join(root, `packages/toolkit/dist/${part}.js`));

/** Runs an action whose stages are the given code. In it `t` is the toolkit, and `part` the one named. */
export async function runWith({ main = '', post = '', part = 'index' }, { box, step, after = [], ...options } = {}) {
  box ??= await sandbox();
  const files = {
    'action.yml': '{ inputs: { own: { default: x } }, runs: { using: node24, main: index.mjs, post: index.mjs } }',
    'index.mjs': `import * as t from '${bundleOf('index')}';
      import * as part from '${bundleOf(part)}';
      import * as fs from 'node:fs';
      t.runAction({ inputs: { own: t.input.string() }, async main() { ${main} }, async post() { ${post} } });`,
  };
  return { box, ...(await box.runSteps([{ uses: './', ...step }, ...after], { files, ...options })) };
}
