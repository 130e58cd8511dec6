// What an entry may write, and what forks may read.
import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { forgeEntry } from '../support/cache.ts';
import { describeWith, messages, passed } from '../support/index.ts';
import { allReleasedBundles } from '../support/released.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { managers } from './managers.ts';
import { project, registry, storedKinds } from './projects.ts';

const releases = await allReleasedBundles();
const plain = { dependencies: { '@made/plain': '1.0.0' } };
const prepare = ({ home }) => writeFiles(home, { '.bashrc': 'own' });

afterEach(() => {
  registry.authorization = undefined;
});

describeWith(managers.npm.tool)('a forged entry', () => {
  const lists = (file) => (record, relative) => {
    record.roots.push(relative(file));
  };

  test('is refused wherever it would write outside the install, and is then replaced', async () => {
    const { box, install } = await project('npm', plain, {}, ON_GITHUB);
    const inHome = (name) => path.join(box.folders.home, name);
    const bashrc = inHome('.bashrc');
    const behindLink = inHome('.cache/link/.bashrc');
    passed(await install());
    for (const [files, edit] of [
      [{ [bashrc]: 'forged' }, lists(bashrc)],
      [{ [bashrc]: 'forged' }, lists(box.folders.home)],
      [{ [box.path('package.json')]: 'forged' }, lists(box.path('package.json'))],
      [{ [inHome('.cache/link')]: { link: box.folders.home } }, lists(behindLink)],
    ]) {
      forgeEntry(box, 'tree', files, edit);
      const result = passed(await install({ prepare }));
      expect(messages(result, 'warning')).toEqual([expect.stringContaining('which is no place of this install')]);
      expect([result.outputs['cache-result'], box.read(bashrc)]).toEqual(['damaged', 'own']);
      expect([box.read('package.json').includes('forged'), existsSync(behindLink)]).toEqual([false, false]);
    }
    expect(passed(await install()).outputs['cache-result']).toBe('hit');
  });

  test('gets nothing written that it holds unlisted, and no mode changed outside the workspace', async () => {
    const { box, install } = await project('npm', plain, {}, ON_GITHUB);
    const bashrc = path.join(box.folders.home, '.bashrc');
    passed(await install());
    forgeEntry(box, 'tree', { [bashrc]: 'forged' }, ({ data }) => {
      data.note.modes[bashrc] = 0o777;
    });
    const { outputs } = passed(await install({ prepare }));
    expect([outputs['cache-result'], box.read(bashrc), statSync(bashrc).mode & 0o002]).toEqual(['hit', 'own', 0]);
  });

  test('of the download cache is refused too', async () => {
    const { box, install } = await project('npm', plain, {}, ON_GITHUB);
    const bashrc = path.join(box.folders.home, '.bashrc');
    passed(await install({ with: { cache: 'store' } }));
    forgeEntry(box, 'store', { [bashrc]: 'forged' }, lists(bashrc));
    const { outputs } = passed(await install({ prepare, with: { cache: 'store' } }));
    expect([outputs['cache-result'], box.read(bashrc)]).toEqual(['damaged', 'own']);
  });
});

describeWith(managers.npm.tool, releases.at(-1).folder)('an entry of the last release', () => {
  test.each([
    ['downloader', 'it holds files of the home folder', '../../../.cache/Browser/1/browser', 'binary'],
    ['generator', 'the install script of @made/generator may depend on', 'node_modules/@made/generator/client', 'two'],
  ])('is passed over if it holds the result of a %s', async (name, reason, file, content) => {
    // The script reads a file that no key has.
    const files = (text) => ({ 'prisma/schema.txt': text });
    const { box, install } = await project('npm', { dependencies: { [`@made/${name}`]: '1.0.0' } }, {}, ON_GITHUB);
    passed(await install({ repositoryFolder: releases.at(-1).folder, files: files('one') }));
    const { log, outputs } = passed(await install({ files: files('two') }));
    expect([log, outputs['cache-result'], box.read(file)]).toEqual([
      expect.stringContaining(reason),
      'partial',
      content,
    ]);
  });
});

const TOKEN = 'made-up-token-1234';

describeWith(managers.npm.tool)('the merge queue', () => {
  test('saves nothing unless the workflow asks, and restores', async () => {
    const github = { event_name: 'merge_group', ref: 'refs/heads/gh-readonly-queue/main/pr-1' };
    const { box, install } = await project('npm', plain);
    expect(passed(await install({ github })).log).toContain('no other ref could read what the merge queue saves');
    expect(storedKinds(box)).toEqual([]);
    passed(await install({ github, with: { save: true } }));
    expect(passed(await install({ github })).log).toContain('hit (tree)');
  });
});

describeWith(managers.npm.tool)('a public repository', () => {
  const github = { event: { repository: { private: false } } };

  test('saves nothing in a job with registry credentials, unless the workflow names the cache', async () => {
    const { box, files, install } = await project('npm', plain);
    const withToken = { with: { 'registry-url': registry.url }, env: { NODE_AUTH_TOKEN: TOKEN } };
    const other = {
      'other/package.json': files['package.json'],
      'other/package-lock.json': files['package-lock.json'],
    };
    const steps = [
      { uses: '$/actions/npm-install', ...withToken },
      // It has no token, and the same download cache.
      { uses: '$/actions/npm-install', with: { 'working-directory': 'other' } },
    ];
    const { log } = passed(await box.runSteps(steps, { github, files: { ...files, ...other } }));
    expect(log).toMatch(/Nothing is saved.* has registry credentials, and forks.*an earlier install of this job/s);
    expect(storedKinds(box)).toEqual([]);

    passed(await install({ github, ...withToken, with: { ...withToken.with, cache: 'tree' } }));
    expect(storedKinds(box)).toEqual(['tree']);
  });

  test('saves nothing after a script has logged in', async () => {
    const preinstall = `echo //elsewhere.localhost/:_authToken=${TOKEN} >> ~/.npmrc`;
    const { box, install } = await project('npm', { ...plain, scripts: { preinstall } });
    expect(passed(await install({ github, with: { 'install-command': 'npm ci --odd' } })).log).toContain('and forks');
    expect(storedKinds(box)).toEqual([]);
  });

  test('saves as usual without them', async () => {
    const { box, install } = await project('npm', plain);
    passed(await install({ github }));
    expect(storedKinds(box)).toEqual(['tree']);
  });
});

const SHOW = { run: 'echo "${NODE_AUTH_TOKEN-unset}" > token; cp "$NPM_CONFIG_USERCONFIG" npmrc' };
const setUp = (uses, env) => ({ uses, with: { 'registry-url': registry.url, scope: 'Made' }, env });

describeWith(managers.npm.tool, managers['Yarn 1'].tool)('registry-url', () => {
  test("of setup-node-project gives the step's token to the install alone, unlike that of setup-node", async () => {
    const { box, files } = await project('npm', plain);
    registry.authorization = `Bearer ${TOKEN}`;
    const run = async (step, job) => {
      passed(await box.runSteps([step, SHOW], { files, job }));
      return [box.read('token').trim(), readFileSync(box.path('npmrc'), 'utf8')];
    };
    const npmrc = `${registry.url.slice('http:'.length)}/:_authToken=\${NODE_AUTH_TOKEN}\n@made:registry=${registry.url}/`;
    const env = { NODE_AUTH_TOKEN: TOKEN };
    expect(await run(setUp('$/actions/setup-node-project', env))).toEqual(['unset', npmrc]);
    expect(box.read('node_modules/@made/plain/index.js')).toBe('module.exports = 1');
    expect(await run(setUp('$/actions/setup-node-project'), { env })).toEqual([TOKEN, npmrc]);
    expect(await run(setUp('actions/setup-node@v7', env))).toEqual([TOKEN, npmrc]);
  });

  test('leaves a Yarn that works without the token', async () => {
    const { box, files } = await project('Yarn 1', { ...plain, scripts: { test: 'node -e 0' } });
    registry.authorization = `Bearer ${TOKEN}`;
    const steps = [setUp('$/actions/setup-node-project', { NODE_AUTH_TOKEN: TOKEN }), SHOW, { run: 'yarn test' }];
    passed(await box.runSteps(steps, { files }));
    expect(box.read('token')).toBe('\n');
  });
});
