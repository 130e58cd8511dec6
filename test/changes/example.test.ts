import { expect, test } from '@jest/globals';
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
  const run = (files) => (
    origin.commit(files),
    box.runWorkflow('examples/monorepo.yml', { origin: origin.folder, env })
  );
  const outcomes = ({ jobs }) =>
    Object.fromEntries(jobs.map(({ id, matrix, outcome }) => [matrix?.name ?? id, outcome]));

  const prose = passed(await run({ 'packages/core/README.md': '' }));
  expect(outcomes(prose)).toEqual({ changes: 'success', test: 'skipped', tested: 'success' });
  const broken = await run({ 'packages/core/index.js': 'exports.answer = 41;' });
  expect(outcomes(broken)).toEqual({ changes: 'success', app: 'failure', core: 'success', tested: 'failure' });
});
