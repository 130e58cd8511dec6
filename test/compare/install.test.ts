import path from 'node:path';
import { expect, test } from '@jest/globals';
import { Repository } from '../support/git-repository.ts';
import { launchers, python } from '../pip-install/managers.ts';
import { locked, pyproject } from '../pip-install/support.ts';
import { describeWith, exec, root, sandbox } from '../support/index.ts';
import { testIf } from '../support/tiers.ts';

const manifest = (postinstall) => ({ 'package.json': { name: 'app', scripts: { postinstall } } });
const lockfile = { 'package-lock.json': { name: 'app', lockfileVersion: 3, packages: { '': { name: 'app' } } } };

async function compare(commits, ...flags) {
  const repository = new Repository(path.join((await sandbox()).directory, 'app'));
  for (const files of commits) repository.commit({ ...lockfile, ...files });
  const args = ['--import', './scripts/json-imports.ts', 'scripts/compare/main.ts', 'install', repository.folder];
  return exec(process.execPath, [...args, ...flags], { cwd: root }).then(
    (stdout) => ({ code: 0, stdout }),
    ({ code, stdout, stderr }) => ({ code, stdout: stdout + stderr }),
  );
}

test('equal installs pass, along a history that carries the cache', async () => {
  const { code, stdout } = await compare([manifest('echo a > made'), { 'README.md': '' }], '--commits', '2');
  expect(stdout).toMatch(/cold .*miss \(tree\).*warm .*hit \(tree\).*plain .*npm ci.*next .*hit \(tree\)/s);
  expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringContaining('Same: 2. Different: 0.') });
});

test('another content, mode or link fails, and what differs between plain installs does not count', async () => {
  const script = 'echo a > content; touch mode; ln -s a link; echo $$ > unstable';
  const plain = 'npm ci; echo b > content; chmod +x mode; ln -sf b link';
  const { code, stdout } = await compare([manifest(script)], '--plain', plain, '--with', 'cache=none');
  expect(stdout).toMatch(/cold .* off, npm/);
  expect(stdout).toMatch(/warm against plain, at 3 paths\n +content: .*\n +link: link to a, .*\n +mode: file 644/);
  expect(code).toBe(1);
});

test.each([
  ['only one side fails', 'true', ['--plain', 'false'], 1, 'the plain command fails, and the action does not'],
  ['both sides fail', 'false', [], 2, 'Nothing was compared'],
])('it does not pass when %s', async (_, script, flags, code, text) => {
  expect(await compare([manifest(script)], ...flags)).toEqual({ code, stdout: expect.stringContaining(text) });
});

const PYTHON_PROJECTS = [
  ['uv', undefined, { 'requirements.txt': '' }],
  ['uv', 'uv.lock', { 'pyproject.toml': pyproject() }],
  ['poetry', 'poetry.lock', { 'pyproject.toml': pyproject('[tool.poetry]\npackage-mode = false') }],
  ['pdm', 'pdm.lock', { 'pyproject.toml': pyproject('[tool.pdm]\ndistribution = false') }],
  ['pipenv', 'Pipfile.lock', { Pipfile: '[packages]' }],
];

for (const [manager, lockfile, project] of PYTHON_PROJECTS) {
  describeWith(launchers[manager])(`${manager} with ${lockfile ?? 'requirements'}`, () => {
    testIf(manager === 'uv')('runs --after in the environment on both sides', async () => {
      const folders = [launchers[manager], python];
      const box = await sandbox({ defaults: { path: folders } });
      const files = lockfile ? await locked(box, project, `${manager} lock`, lockfile) : project;
      const after = 'test -f "$VIRTUAL_ENV/pyvenv.cfg"; test "$(command -v python)" = "$VIRTUAL_ENV/bin/python"';
      const inputs = ['--with', 'cache=none', '--with', `package-manager=${manager}`];
      const withTools = ['--env', `PATH=${[...folders, process.env.PATH].join(path.delimiter)}`];
      const result = await compare([files], '--ecosystem', 'python', ...inputs, ...withTools, '--after', after);
      expect(result).toEqual({ code: 0, stdout: expect.stringContaining('Same: 1.') });
    });
  });
}
