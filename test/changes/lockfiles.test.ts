// Lockfiles that the real package managers write, before and after one dependency of a dependency has a new version.
import { existsSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { LOCKFILES, managers, quickOrAll } from '../npm-install/managers.ts';
import { startRegistry } from '../npm-install/registry.ts';
import { describeWith, passed } from '../support/index.ts';
import { push, startProject } from './support.ts';

const published = (name, version, dependencies) => [{ name, version, dependencies }];
const PUBLISHED = [
  published('leaf', '1.0.0'),
  published('leaf', '1.1.0'),
  published('leaf', '2.0.0'),
  published('@x/direct', '1.0.0', { leaf: '^1.0.0' }),
  published('tool', '1.0.0'),
  published('tool', '1.1.0'),
];

const member = (name, dependencies) => ({ [`p/${name}/package.json`]: { name, version: '1.0.0', dependencies } });
const workspace = (sibling) => ({
  'package.json': { name: 'root', private: true, workspaces: ['p/*'], devDependencies: { tool: '^1.0.0' } },
  ...member('deep', { '@x/direct': '1.0.0' }),
  ...member('aliased', { other: 'npm:@x/direct@1.0.0' }),
  ...member('dependent', { deep: sibling }),
  ...member('apart', { leaf: '2.0.0' }),
  ...member('bare'),
});

/** Has the manager lock the workspace as it would have before `hidden` was published. */
async function lock(box, name, files, hidden) {
  const { tool, lock: command } = managers[name];
  const older = await startRegistry(PUBLISHED.filter(([{ name, version }]) => !hidden.includes(`${name}@${version}`)));
  const env = {
    npm_config_registry: older.url,
    YARN_NPM_REGISTRY_SERVER: older.url,
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
  };
  const run = command.replace(/--registry .*/, `--registry ${older.url}`);
  const settings = { '.npmrc': `registry=${older.url}\n` };
  const result = await box
    .runSteps([{ run }], { files: { ...files, ...settings }, env, path: [tool.bin] })
    .finally(older.close);
  passed(result);
  const file = LOCKFILES.find((one) => existsSync(box.path(one)));
  return { [file]: box.read(file).replaceAll(older.url, 'http://registry.localhost') };
}

const selected = ({ outputs }) => JSON.parse(outputs.changes).join(' ');
const ALL = 'aliased apart bare deep dependent';

for (const name of quickOrAll('npm', 'pnpm 10', 'Yarn Berry')) {
  describeWith(managers[name].tool)(name, () => {
    test('selects the packages that a new version reaches, and all if it is the root that has it', async () => {
      const { box, origin, run } = await startProject();
      const files = workspace(['npm', 'Yarn 1'].includes(name) ? '*' : 'workspace:*');
      if (name.startsWith('pnpm')) files['pnpm-workspace.yaml'] = 'packages: [p/*]\n';
      const first = origin.commit({ ...files, ...(await lock(box, name, files, ['leaf@1.1.0', 'tool@1.1.0'])) });
      const second = origin.commit(await lock(box, name, files, ['tool@1.1.0']));
      expect(selected(passed(await run(push(first, second))))).toBe('aliased deep dependent');

      const third = origin.commit(await lock(box, name, files, []));
      const result = passed(await run(push(second, third)));
      expect(selected(result)).toBe(ALL);
      expect(result.log).toContain('the dependencies of the root changed');
    });
  });
}

const npmLockfile = (version, more) => ({
  'package-lock.json': {
    lockfileVersion: 3,
    packages: { '': {}, 'p/a': { dependencies: { leaf: '*' } }, 'p/b': {}, 'node_modules/leaf': { version }, ...more },
  },
});

test('a pull request that the API lists is read from git, and doubt selects all', async () => {
  const { box, origin, run } = await startProject();
  const base = origin.commit({
    'package.json': { workspaces: ['p/*'] },
    ...member('a'),
    ...member('b'),
    ...npmLockfile('1'),
  });
  const sha = origin.commit(npmLockfile('2'));
  const ends = { base: { ref: 'main', sha: base }, head: { ref: 'topic', sha } };
  box.services.github.pulls.add({ number: 7, ...ends, files: [{ filename: 'package-lock.json', status: 'modified' }] });
  const event = {
    event_name: 'pull_request',
    ref: 'refs/pull/7/merge',
    sha,
    event: { pull_request: { number: 7, ...ends } },
  };
  const result = passed(await run(event, {}, { permissions: { 'pull-requests': 'read' } }));
  expect(result.log).toMatch(/in pull request #7.*a: its dependencies changed in package-lock.json/s);
  expect(selected(result)).toBe('a');
  expect(selected(await run(push(base, sha), { 'global-files': '*\npackage-lock.json' }))).toBe('a b');

  for (const doubtful of [
    npmLockfile('2', { 'node_modules/stray': { version: '1' } }),
    { 'package-lock.json': '<<<<<<<' },
  ]) {
    expect(selected(await run(push(sha, origin.commit(doubtful))))).toBe('a b');
  }
});
