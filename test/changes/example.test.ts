import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { exec, passed } from '../support/index.ts';
import { startProject } from './support.ts';

const member = (name, dependencies) => ({
  [`packages/${name}/package.json`]: { name, version: '1.0.0', dependencies, scripts: { test: 'node index.js' } },
});

test('examples/monorepo.yml tests what a push affects, and its last job tells the result', async () => {
  const { box, origin } = await startProject();
  const env = { npm_config_offline: 'true', npm_config_audit: 'false', npm_config_update_notifier: 'false' };
  origin.commit({
    'package.json': { workspaces: ['packages/*'] },
    ...{ ...member('core'), ...member('app', { core: '*' }), ...member('cli') },
    'packages/core/index.js': 'exports.answer = 42;',
    'packages/app/index.js': 'require("node:assert").equal(require("core").answer, 42);',
  });
  await exec('npm', ['install', '--package-lock-only', '--prefix', origin.folder], { env: { ...process.env, ...env } });
  origin.commit();
  const run = (files) => {
    origin.commit(files);
    return box.runWorkflow('examples/monorepo.yml', { origin: origin.folder, env });
  };
  const outcomes = ({ jobs }) =>
    Object.fromEntries(jobs.map(({ id, matrix, outcome }) => [matrix?.name ?? id, outcome]));

  const prose = passed(await run({ 'packages/core/README.md': '' }));
  expect(outcomes(prose)).toEqual({ changes: 'success', test: 'skipped', tested: 'success' });
  const broken = await run({ 'packages/core/index.js': 'exports.answer = 41;' });
  expect(outcomes(broken)).toEqual({ changes: 'success', app: 'failure', core: 'success', tested: 'failure' });
});

test("the how-to's workflow shards the package that changed", async () => {
  const { box, origin } = await startProject();
  const env = { npm_config_offline: 'true', npm_config_audit: 'false', npm_config_update_notifier: 'false' };
  const tested = (name) => ({
    [`packages/${name}/package.json`]: { name, version: '1.0.0', scripts: { test: 'node --test' } },
    [`packages/${name}/a.test.js`]: `require('node:test')('a', () => {});`,
  });
  const [, workflow] = /```yaml\n([^`]*)```/.exec(readFileSync('docs/how-to/monorepo.md', 'utf8'));
  origin.commit({ 'package.json': { workspaces: ['packages/*'] }, ...tested('core'), ...tested('app') });
  await exec('npm', ['install', '--package-lock-only', '--prefix', origin.folder], { env: { ...process.env, ...env } });
  origin.commit();
  origin.commit({ 'packages/app/b.test.js': `require('node:test')('b', () => {});` });

  const { log } = passed(await box.runWorkflow(parse(workflow), { origin: origin.folder, env }));
  expect(log).toMatch(/1 package selected.*Planned 4 shards.*2 tests: 2 passed/s);
  expect(log).not.toContain('packages/core/a.test.js');
});
