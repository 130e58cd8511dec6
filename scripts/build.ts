// Makes every generated file: the bundles, and the tables in the README and on the actions' pages.
//   build.ts [action...]   writes them, for all actions or the named ones
//   build.ts --check       builds everything afresh, writes nothing, and fails when a file on disk differs
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { actionPage } from './lib/action-pages.ts';
import { actionTable } from './lib/action-table.ts';
import { actionBundles, toolkitBundles, toolkitDist } from './lib/own-bundles.ts';
import { find, findActions, relative, root } from './lib/repository.ts';
import { vendorBundles, vendorDist } from './lib/vendor-bundles.ts';

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const check = values.check ?? false;
const actions = findActions().filter(({ name }) => positionals.length === 0 || positionals.includes(name));
const unknown = positionals.filter((name) => !actions.some((action) => action.name === name));
if (unknown.length > 0) {
  console.error(`There is no action named ${unknown.join(', ')}.`);
  process.exit(2);
}

const wanted = new Map([...(await vendorBundles(check)), ...(await toolkitBundles(check)), ...(await actionTable())]);
for (const action of actions) {
  for (const [file, content] of [...(await actionBundles(action, check)), ...(await actionPage(action))]) {
    wanted.set(file, content);
  }
}

const outdated = [...wanted].filter(([file, content]) => !existsSync(file) || readFileSync(file, 'utf8') !== content);
const leftOver = [vendorDist, toolkitDist, ...actions.map(({ directory }) => path.join(directory, 'dist'))]
  .flatMap((dist) => find('**', dist))
  .filter((file) => statSync(file).isFile() && !wanted.has(file));

if (check) {
  for (const file of [...outdated.map(([file]) => file), ...leftOver]) {
    console.error(`Stale: ${relative(root, file)}. Run "npm run build" and commit the result.`);
    process.exitCode = 1;
  }
} else {
  for (const file of leftOver) rmSync(file);
  for (const [file, content] of outdated) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  console.log(`Built ${actions.length} actions; ${outdated.length + leftOver.length} files changed.`);
}
