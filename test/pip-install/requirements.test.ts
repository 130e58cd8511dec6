import { hash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from '@jest/globals';
import { storedKeys } from '../support/cache.ts';
import { describeWith, exec, messages, passed, sandbox } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';
import { SLOW, slowTest } from '../support/tiers.ts';
import { launchers, python } from './managers.ts';
import { wheel } from './support.ts';

const SIX = 'six==1.16.0';
const showSix = [{ run: 'python -c "import six; print(\'six\', six.__version__)"' }];
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** uv reads the same files as pip, and makes an environment in a fraction of the time. */
async function withUv() {
  const box = await sandbox({ defaults: { path: [launchers.uv, python] } });
  const install = (files, options = {}) =>
    box
      .runAction('actions/pip-install', { files, ...options, with: { 'package-manager': 'uv', ...options.with } })
      .then(passed);
  return { box, install };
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
    expect(changed.log).toMatch(/Changed since the nearest one: the lockfile or requirements\..*six 1\.17\.0/s);
    expect((await install(files, { with: { args: '--no-deps' } })).log).toContain('nearest one: the arguments.');
  });

  slowTest("a folder's name stays text", async () => {
    const { box, install } = await withUv();
    const folder = [ODD_TEXT.shell, ODD_TEXT.secondLine, ODD_TEXT.markdown, ODD_TEXT.html].join('');
    const job = await install({ [`${folder}/requirements.txt`]: '' });
    expect(job.log).toContain(`Installed ${ODD_TEXT.shell}`);
    expectStaysText(box, job);
  });
});

describeWith(launchers.uv)('the environment', () => {
  slowTest('is kept apart for each choice of groups and extras', async () => {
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

  slowTest('that does not work is reported as damaged, installed anew and saved again', async () => {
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

  slowTest('that links into the store is not cached', async () => {
    const { install } = await withUv();
    const run = () => install({ 'requirements.txt': SIX }, { env: { UV_LINK_MODE: 'symlink' }, after: showSix });
    await run();
    expect((await run()).log).toMatch(/links to something outside the environment.*hit \(store\).*six 1\.16\.0/s);
  });

  slowTest('gets its manager when that is missing, at the required version and then from the cache', async () => {
    const box = await sandbox();
    const files = { 'pyproject.toml': '[tool.uv]\nrequired-version = "0.13.8"', 'requirements.txt': SIX };
    const hide = { 'bin/uv': '#!/bin/sh\nexit 127' };
    const options = {
      files: { ...files, ...hide },
      path: [box.path('bin'), python],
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
  test.each(SLOW ? ['pip', 'uv'] : ['uv'])(
    'is cached by %s, and neither its password nor how the files were saved is in the key',
    async (manager) => {
      const { box, install } = await withUv();
      const [[name, bytes]] = Object.entries(wheel('private'));
      const password = 'made-up-secret-1234';
      const index = createServer((request, response) => {
        if (request.headers.authorization !== `Basic ${btoa(`me:${password}`)}`) response.writeHead(401).end();
        else if (request.url.endsWith('.whl')) response.setHeader('cache-control', 'max-age=999').end(bytes);
        else response.setHeader('content-type', 'text/html').end(`<a href="/${name}">wheel</a>`);
      });
      await once(index.listen(0, '127.0.0.1'), 'listening');
      const option = `--index-url http://me:\${PASSWORD}@127.0.0.1:${index.address().port}/`;
      const checksum = `--hash=sha256:${hash('sha256', bytes)}`;
      const clean = { 'requirements.txt': `${option}\n-r base.txt`, 'base.txt': `private==1.0 ${checksum}` };
      const fromPowerShell = {
        'requirements.txt': utf16(`# é\r\n${option}\r\n-r base.txt\r\n`),
        'base.txt': `\ufeffprivate==1.0 \\\r\n    ${checksum}\r\n`,
      };
      const run = (files, PASSWORD) =>
        install(files, {
          env: { PASSWORD },
          with: { 'package-manager': manager },
          after: [{ run: 'python -c "import private"' }],
        });

      const { log } = await run(fromPowerShell, password).finally(() => index.close().closeAllConnections());
      expect(log).not.toContain(password);
      expect(storedKeys(box).join()).toContain('-tree-');
      for (const entry of box.services.cache.entries()) {
        const text = await exec('tar', ['-xOPf', box.services.cache.file(entry)], { encoding: 'latin1' });
        expect([text.includes(password), text.includes(btoa(`me:${password}`))]).toEqual([false, false]);
      }
      expect((await run(clean, 'rotated-secret-5678')).log).toContain('hit (tree)');
    },
  );
});
