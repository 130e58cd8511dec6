import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/testing';
import { storedKeys } from '../support/cache.ts';
import { describeWith, exec, messages, passed, sandbox } from '../support/index.ts';
import { launchers } from './managers.ts';

const SIX = 'six==1.16.0';
const SIX_HASH = '--hash=sha256:8abb2f1d86890a2dfb989f9a77cfcfd3e47c2a354b01111771326f8aa26e0254';
const showSix = [{ run: 'python -c "import six; print(\'six\', six.__version__)"' }];
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** uv reads the same files as pip, and makes an environment in a fraction of the time. */
async function withUv() {
  const box = await sandbox({ defaults: { path: [launchers.uv] } });
  const install = (files, options = {}) =>
    box
      .runAction('actions/pip-install', { files, ...options, with: { 'package-manager': 'uv', ...options.with } })
      .then(passed);
  return { box, install };
}

/** Moves the action's clock forward. */
function later(box, hours) {
  const preload = path.join(box.directory, 'later.cjs');
  writeFileSync(preload, `const now = Date.now; Date.now = () => now() + ${hours} * 3600_000;`);
  return { env: { NODE_OPTIONS: `--require ${preload}` } };
}

test.each([
  [{}, {}, /no requirements\.txt or pyproject\.toml or Pipfile or setup\.py in the workspace/],
  [{ 'pyproject.toml': '[tool.ruff]' }, {}, /neither a requirements\.txt nor a project to install/],
  [{ 'pyproject.toml': '[tool.poetry]' }, {}, /has no poetry\.lock\. Run "poetry lock"/],
  [{ 'api/Pipfile': '' }, {}, /api has no Pipfile\.lock\. Run "pipenv lock"/],
  [{ 'pyproject.toml': '', 'uv.lock': '', 'poetry.lock': '' }, {}, /several managers: uv\.lock, poetry\.lock/],
  [{}, { requirements: 'dev.txt' }, /"requirements" names "dev\.txt": there is no such file/],
  [{ 'requirements.txt': '-r base.txt' }, {}, /base\.txt does not exist/],
  [{ 'requirements.txt': '' }, { args: '--with "docs' }, /"args" is .*a quote is not closed/],
])('refuses %j with %j, and says what to do', async (files, inputs, message) => {
  const result = await (await sandbox()).runAction('actions/pip-install', { files, with: inputs });
  expect([result.outcome, messages(result, 'error')]).toEqual(['failure', [expect.stringMatching(message)]]);
});

describeWith(launchers.uv)('requirements files', () => {
  test('as PowerShell saves them install with pip, and share their entry with clean ones', async () => {
    const box = await sandbox();
    const install = (files) => box.runAction('actions/pip-install', { files, after: showSix }).then(passed);
    const messy = {
      'requirements.txt': utf16('# é\r\n-r base.txt\r\n'),
      'base.txt': `\ufeff${SIX} \\\r\n    ${SIX_HASH}\r\n`,
    };
    expect((await install(messy)).log).toContain('six 1.16.0');
    const { log } = await install({ 'requirements.txt': '-r base.txt', 'base.txt': `${SIX} ${SIX_HASH}` });
    expect(log).toMatch(/hit \(tree\).*six 1\.16\.0/s);
  });

  test('a change in a nested file or in the arguments is a miss that says so', async () => {
    const { install } = await withUv();
    const files = {
      'requirements.txt': 'six\n-c pins/all.txt',
      'pins/all.txt': '-c more.txt',
      'pins/more.txt': utf16(SIX),
    };
    await install(files);
    const changed = await install(
      { ...files, 'pins/more.txt': 'six==1.17.0' },
      { after: showSix, with: { save: false } },
    );
    expect(changed.log).toMatch(
      /Changed since the nearest one: the lockfile or requirements\..*partial.*six 1\.17\.0/s,
    );
    expect((await install(files, { with: { args: '--no-deps' } })).log).toContain('nearest one: the arguments.');
  });

  test('what is not pinned is resolved again after a day, also if only a pinned package needs it', async () => {
    const { box, install } = await withUv();
    const loose = { 'requirements.txt': 'python-dateutil==2.9.0.post0' };
    const pinned = { 'requirements.txt': `python-dateutil==2.9.0.post0\n${SIX}` };
    for (const files of [loose, pinned]) await install(files);
    expect((await install(loose, later(box, 23))).outputs['cache-result']).toBe('hit');
    expect((await install(pinned, later(box, 25))).outputs['cache-result']).toBe('hit');
    const renewed = await install(loose, later(box, 25));
    expect([renewed.outputs['cache-result'], renewed.log]).toEqual([
      'partial',
      expect.stringContaining('six is not pinned'),
    ]);
    expect((await install(loose, later(box, 26))).outputs['cache-result']).toBe('hit');
  });
});

describeWith(launchers.uv)('the environment', () => {
  test('is kept apart for each choice of groups and extras', async () => {
    const { box, install } = await withUv();
    const pyproject = `[project]\nname = "app"\nversion = "1.0"\nrequires-python = ">=3.9"
[project.optional-dependencies]\nmore = ["${SIX}"]\n[dependency-groups]\ndocs = ["tabulate==0.9.0"]\n`;
    passed(await box.runSteps([{ run: 'uv lock' }], { files: { 'pyproject.toml': pyproject } }));
    const files = { 'pyproject.toml': pyproject, 'uv.lock': box.read('uv.lock') };
    const choices = { '': '', '--extra more': `${SIX}\n`, '--group docs': 'tabulate==0.9.0\n' };
    for (const hit of ['false', 'true']) {
      for (const [args, installed] of Object.entries(choices)) {
        const { outputs } = await install(files, { with: { args }, after: [{ run: 'uv pip freeze > installed' }] });
        expect([args, outputs['cache-hit'], box.read('installed')]).toEqual([args, hit, installed]);
      }
    }
  });

  test('that does not work is reported as damaged, installed anew and saved again', async () => {
    const { box, install } = await withUv();
    const files = { 'requirements.txt': SIX };
    await install(files);
    const archive = box.services.cache.file(box.services.cache.entries().find(({ key }) => key.includes('-tree-')));
    const compress = readFileSync(archive)[0] === 0x1f ? 'gzip' : 'zstd';
    await exec('sh', [
      '-c',
      `${compress} -dc < "$0" | tar -P --delete --wildcards '*/bin/python' | ${compress} > "$0.new" && mv "$0.new" "$0"`,
      archive,
    ]);
    const damaged = await install(files, { after: showSix });
    expect([damaged.outputs['cache-result'], damaged.log]).toEqual(['damaged', expect.stringContaining('six 1.16.0')]);
    expect((await install(files)).outputs['cache-result']).toBe('hit');
  });

  test('that links into the store is not cached', async () => {
    const { install } = await withUv();
    const run = () => install({ 'requirements.txt': SIX }, { env: { UV_LINK_MODE: 'symlink' }, after: showSix });
    await run();
    expect((await run()).log).toMatch(/links to something outside the environment.*hit \(store\).*six 1\.16\.0/s);
  });

  test('gets its manager when that is missing, at the required version and then from the cache', async () => {
    const box = await sandbox();
    const files = { 'pyproject.toml': '[tool.uv]\nrequired-version = "0.13.8"', 'requirements.txt': SIX };
    const hide = { 'bin/uv': '#!/bin/sh\nexit 127' };
    const options = {
      files: { ...files, ...hide },
      path: [box.path('bin')],
      with: { 'package-manager': 'uv' },
      after: [{ run: 'uv --version' }],
    };
    expect(passed(await box.runAction('actions/pip-install', options)).log).toMatch(
      /Providing uv ==0\.13\.8.*\nuv 0\.13\.8/s,
    );
    const { log } = passed(await box.runAction('actions/pip-install', options));
    expect([log.includes('Providing'), log]).toEqual([false, expect.stringMatching(/hit \(tree\).*\nuv 0\.13\.8/s)]);
  });
});

describeWith(launchers.uv)('a private index', () => {
  test.each(['pip', 'uv'])("is cached by %s without its password, which is also not the key's", async (manager) => {
    const { box, install } = await withUv();
    const wheel = 'private-1.0-py3-none-any.whl';
    const source = path.join(box.directory, 'wheel');
    writeFiles(source, {
      'private.py': '',
      'private-1.0.dist-info/METADATA': 'Metadata-Version: 2.1\nName: private\nVersion: 1.0\n',
      'private-1.0.dist-info/WHEEL': 'Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n',
      'private-1.0.dist-info/RECORD': '',
    });
    await exec('python3', ['-m', 'zipfile', '-c', wheel, 'private.py', 'private-1.0.dist-info'], { cwd: source });
    const password = 'made-up-secret-1234';
    const index = createServer((request, response) => {
      if (request.headers.authorization !== `Basic ${btoa(`me:${password}`)}`) response.writeHead(401).end();
      else if (request.url.endsWith('.whl'))
        response.setHeader('cache-control', 'max-age=999').end(readFileSync(path.join(source, wheel)));
      else response.setHeader('content-type', 'text/html').end(`<a href="/${wheel}">${wheel}</a>`);
    });
    await once(index.listen(0, '127.0.0.1'), 'listening');
    const files = {
      'requirements.txt': `--index-url http://me:\${PASSWORD}@127.0.0.1:${index.address().port}/\nprivate==1.0`,
    };
    const run = (PASSWORD) =>
      install(files, {
        env: { PASSWORD },
        with: { 'package-manager': manager },
        after: [{ run: 'python -c "import private"' }],
      });

    const { log } = await run(password).finally(() => index.close().closeAllConnections());
    expect(log).not.toContain(password);
    expect(storedKeys(box).join()).toContain('-tree-');
    for (const entry of box.services.cache.entries()) {
      const text = await exec('tar', ['-xOPf', box.services.cache.file(entry)], { encoding: 'latin1' });
      expect([text.includes(password), text.includes(btoa(`me:${password}`))]).toEqual([false, false]);
    }
    expect((await run('rotated-secret-5678')).log).toContain('hit (tree)');
  });
});
