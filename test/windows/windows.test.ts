// The bundles on Windows Node, under Wine. It takes PITCREW_SLOW_TESTS=1, and root on Debian.
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Sandbox, writeFiles } from '@pitcrew/local/testing';
import { startRegistry } from '../npm-install/registry.ts';
import { describeWith, passed } from '../support/index.ts';
import { snapshot } from '../support/snapshot.ts';
import { startWindows, wineTools } from './wine.ts';

const tools = await wineTools();

describeWith(tools)('on Windows', () => {
  let box, windows, folders;
  beforeAll(async () => {
    box = await Sandbox.start();
    windows = await startWindows(box, tools);
    folders = windows.folders;
  });
  afterAll(async () => {
    await windows?.stop();
    await box.close();
  });

  async function step(...call) {
    const result = await windows.step(...call);
    if (result.code !== 0 || result.log.includes('::warning'))
      throw new Error(`The step was not clean:\n${result.log}`);
    return result;
  }
  const read = (name) => readFileSync(path.join(folders.workspace, name), 'utf8');
  const everything = () => ['workspace', 'home', 'npm'].map((name) => snapshot(folders[name]));

  test('cache restores paths on both drives, and a cut entry changes nothing', async () => {
    const inputs = { path: '.\n!data/**/*.log\n~/.store\nC:\\npm\\cache', key: 'drives' };
    const many = Object.fromEntries(Array.from({ length: 1500 }, (_, n) => [`data/${n % 7}/${n}`, `${n}`]));
    windows.newJob({ ...many, 'data/é [x] {y}': 'odd', [`data/${'long/'.repeat(60)}file`]: 'long' });
    writeFiles(folders.home, { item: 'home' });
    writeFiles(folders.npm, { 'cache/large': randomBytes(2_000_000) });
    const original = everything();
    writeFiles(folders.workspace, { 'data/1/left-out.LOG': '' });
    await step('cache/save', inputs);

    windows.newJob({ 'data/1/1': 'old' });
    expect((await step('cache/restore', inputs)).outputs['cache-result']).toBe('hit');
    expect(everything()).toEqual(original);

    const archive = box.services.cache.file(box.services.cache.entries().at(-1));
    truncateSync(archive, statSync(archive).size >> 1);
    windows.newJob({ 'data/1/1': 'old' });
    const before = everything();
    expect((await windows.step('cache/restore', inputs)).outputs['cache-result']).toBe('damaged');
    expect(everything()).toEqual(before);
    expect(readdirSync(path.dirname(folders.npm)).filter((name) => name.includes('pitcrew'))).toEqual([]);
  });

  test('cache shares the home and the workspace with Linux, in both directions', async () => {
    const inputs = { path: 'data\n~/.store', enableCrossOsArchive: true };
    const files = { 'data/file': 'linux', 'data/a:b?': 'forbidden', '../../../.store/item': 'linux home' };
    passed(await box.runAction('actions/cache/save', { with: { ...inputs, key: 'from-linux' }, files }));
    windows.newJob();
    const { state } = await step('cache', { ...inputs, key: 'from-windows', 'restore-keys': 'from-linux' });
    expect(readFileSync(path.join(folders.home, 'item'), 'utf8')).toBe('linux home');
    writeFiles(folders.home, { item: 'windows home' });
    await step('cache', {}, { stage: 'post', state });

    passed(await box.runAction('actions/cache/restore', { with: { ...inputs, key: 'from-windows' } }));
    expect(statSync(box.path('data')).mode & 0o777).toBe(0o755);
    expect({
      file: box.read('data/file'),
      odd: box.read('data/a:b?'),
      item: box.read(box.folders.home, '.store/item'),
    }).toEqual({
      file: 'linux',
      odd: 'forbidden',
      item: 'windows home',
    });
  });

  test('npm-install gives what npm ci gives, from node_modules, from the downloads on C:, and after a changed dependency', async () => {
    const registry = await startRegistry([
      [{ name: 'tool', version: '1.0.0', bin: { tool: 'cli.js' } }, { 'cli.js': '#!/usr/bin/env node\n' }],
      [{ name: 'tool', version: '2.0.0', bin: { renamed: 'cli.js' } }, { 'cli.js': '#!/usr/bin/env node\n' }],
      [
        { name: 'built', version: '1.0.0', scripts: { postinstall: 'node build.js' } },
        { 'build.js': "require('fs').writeFileSync('output', 'built')" },
      ],
    ]);
    const npm = async (...args) => {
      const { code, log } = await windows.runNode(['Z:\\node\\npm\\bin\\npm-cli.js', ...args]);
      if (code !== 0) throw new Error(log);
    };
    try {
      const files = {
        '.npmrc': `registry=${registry.url}\naudit=false\nupdate-notifier=false\n`,
        'package.json': {
          name: 'app',
          dependencies: { tool: '1.0.0', built: '1.0.0' },
        },
      };
      windows.newJob(files);
      await npm('install', '--package-lock-only', '--ignore-scripts');
      files['package-lock.json'] = read('package-lock.json');
      windows.newJob(files);
      await npm('ci');
      const plain = snapshot(folders.workspace);
      expect(Object.keys(plain)).toEqual(
        expect.arrayContaining(['node_modules/.bin/tool.cmd', 'node_modules/built/output']),
      );

      const trusting = { 'cache-scripts-of': 'built' };
      for (const [inputs, said] of [
        [trusting, 'Cache: miss (tree)'],
        [trusting, 'Cache: hit (tree)'],
        [{ 'cache-key-prefix': 'other' }, 'Cache: miss'],
        [{ 'cache-key-prefix': 'other' }, 'Cache: hit (store)'],
      ]) {
        windows.newJob(files);
        registry.requests.length = 0;
        expect((await step('npm-install', inputs)).log).toContain(said);
        expect(snapshot(folders.workspace)).toEqual(plain);
        expect(registry.requests.length > 0).toBe(said.includes('miss'));
      }

      files['package.json'].dependencies.tool = '2.0.0';
      windows.newJob(files);
      await npm('install', '--package-lock-only', '--ignore-scripts');
      files['package-lock.json'] = read('package-lock.json');
      windows.newJob(files);
      await npm('ci');
      const changed = snapshot(folders.workspace);
      windows.newJob(files);
      const { log } = await step('npm-install', trusting);
      expect(log).toContain('Updating the restored node_modules');
      expect(log).not.toContain('Doing a clean install');
      expect(snapshot(folders.workspace)).toEqual(changed);
    } finally {
      registry.close();
    }
  });

  test('retry runs a cmd script again, and ends one that takes too long', async () => {
    windows.newJob({ 'wait.js': 'setTimeout(() => {}, 600_000)' });
    const inputs = { shell: 'cmd', retry_wait_seconds: 0, warning_on_retry: false };
    const flaky = await step('retry', { ...inputs, command: 'if exist tried exit /b 0\necho x> tried\nexit /b 7' });
    expect(flaky.outputs).toMatchObject({ total_attempts: '2', exit_code: '0' });
    const slow = await windows.step('retry', {
      ...inputs,
      command: 'node wait.js',
      timeout_seconds: 3,
      max_attempts: 1,
    });
    expect({ code: slow.code, error: slow.outputs.exit_error }).toEqual({
      code: 1,
      error: expect.stringMatching(/time/i),
    });
  });

  test('the secret actions mask a secret, write it, find it and remove it', async () => {
    const secret = randomBytes(12).toString('hex');
    const env = { SECRET: JSON.stringify({ password: secret }) };
    windows.newJob({ 'README.md': 'no secret' });
    expect((await step('mask-secrets', { env: 'SECRET' }, { env })).log).toContain(`::add-mask::${secret}\n`);

    const { outputs, state } = await step('secret-file', { env: 'SECRET', path: 'keys/key.json' }, { env });
    expect({ path: outputs.path, content: read('keys/key.json') }).toEqual({
      path: 'D:\\a\\r\\r\\keys\\key.json',
      content: env.SECRET,
    });
    const scan = await windows.step('secret-scan', { env: 'SECRET', paths: 'keys\\*.json' }, { env });
    expect({ code: scan.code, log: scan.log }).toEqual({ code: 1, log: expect.stringContaining('key.json') });
    await step('secret-file', {}, { stage: 'post', state });
    expect(existsSync(path.join(folders.workspace, 'keys'))).toBe(false);
    expect((await step('secret-scan', { env: 'SECRET' }, { env })).outputs.count).toBe('0');
  });
});
