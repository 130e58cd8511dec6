import { existsSync, statSync, truncateSync } from 'node:fs';
import { afterEach, expect, test } from '@jest/globals';
import { describeWith, exec, messages, passed } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import { managers } from './managers.ts';
import { project, registry, storedKinds } from './projects.ts';
import { tarball } from './registry.ts';

const plain = { dependencies: { '@made/plain': '1.0.0' } };
const isInstalled = (box) => existsSync(box.path('node_modules/@made/plain/index.js'));

afterEach(() => {
  registry.authorization = undefined;
});

describeWith(managers.npm.tool)('a node_modules that cannot be cached', () => {
  test.each([
    [
      'writes local/node_modules',
      // npm lets the last pattern undo the one before.
      { workspaces: ['!l*', 'local'], dependencies: { '@made/plain': '2.0.0' } },
      'local/node_modules/@made/plain/index.js',
      'module.exports = 1',
    ],
    [
      'the folder local can change',
      { dependencies: { ...plain.dependencies, local: 'file:local' } },
      'node_modules/local/file',
      'x',
    ],
  ])('falls back to the download cache, and says so: %s (case %#)', async (reason, manifest, file, content) => {
    const { box, install } = await project('npm', manifest, {
      'local/package.json': { name: 'local', ...(manifest.workspaces && plain) },
      'local/file': 'x',
    });
    passed(await install());
    const second = passed(await install());
    expect([second.log, box.read(file)]).toEqual([expect.stringContaining(reason), content]);

    const third = passed(await install());
    expect(third.log).toContain(reason);
    expect(third.log).not.toContain('Restored the installed packages');
    expect([third.outputs['cache-result'], box.read(file)]).toEqual(['hit', content]);
  });
});

describeWith(managers['Yarn Berry'].tool)("Plug'n'Play", () => {
  test('is cached as its store', async () => {
    const settings = `unsafeHttpWhitelist: [127.0.0.1]\nnpmRegistryServer: "${registry.url}"\nnpmScopes: { made: { npmRegistryServer: "${registry.url}" } }`;
    const { install } = await project('Yarn Berry', plain, { '.yarnrc.yml': settings });
    passed(await install());
    const { log } = passed(await install({ after: [{ run: `yarn node -p "'got ' + require('@made/plain')"` }] }));
    expect(log).toMatch(/because Plug'n'Play.*hit \(store\).*got 1/s);
    expect(registry.requests).toEqual([]);
  });
});

describeWith(managers['Yarn Berry'].tool)("Yarn's constraints", () => {
  test('are checked in every run', async () => {
    const { files, install } = await project('Yarn Berry', plain);
    const checking = (rule) => ({
      '.yarnrc.yml': `${files['.yarnrc.yml']}enableConstraintsChecks: true\n`,
      'yarn.config.cjs': `module.exports = { constraints({ Yarn }) { ${rule} } }`,
    });
    expect(passed(await install({ files: checking('') })).log).toContain('what "enableConstraintsChecks" in');
    const broken = await install({ files: checking('Yarn.workspace().error("no")') });
    expect(broken).toMatchObject({ outcome: 'failure', log: expect.stringContaining('YN0084') });
  });
});

describeWith(managers.npm.tool)('the key', () => {
  test('follows all that shapes the tree, and nothing else', async () => {
    const dependencies = { packed: 'file:packed.tgz' };
    const files = { 'packed.tgz': await tarball({ name: 'packed', version: '1.0.0' }) };
    const { box, install, files: all } = await project('npm', { dependencies }, files);
    passed(await install());
    const changes = async (options) => {
      const { log } = await install({ ...options, with: { save: false, ...options.with } });
      return /Changed since the nearest one: (.*)\./.exec(log)?.[1] ?? /Cache: (.*)\./.exec(log)[1];
    };

    expect(
      await changes({ files: { 'packed.tgz': await tarball({ name: 'packed', version: '1.0.0' }, { new: '' }) } }),
    ).toBe('patches or local packages');
    expect(await changes({ files: { '.npmrc': `${all['.npmrc']}omit=optional` } })).toBe("the manager's settings");
    expect(await changes({ env: { NODE_ENV: 'production' } })).toBe('environment variables');
    expect(await changes({ with: { 'install-command': 'npm ci --omit=dev' } })).toBe('the install command');
    const newToken = { '.npmrc': `${all['.npmrc']}//elsewhere.localhost/:_authToken=another-token\n`, 'src/a.js': '' };
    expect(await changes({ files: newToken, env: { NODE_AUTH_TOKEN: 'yet-another' } })).toBe('hit (tree)');
    expect(storedKinds(box)).toEqual(['tree']);
  });
});

describeWith(managers.npm.tool)('credentials', () => {
  const secret = 'made-up-secret-1234';
  async function expectNoLeak(box, result) {
    for (const entry of box.services.cache.entries()) {
      const text = await exec('tar', ['-xOPf', box.services.cache.file(entry)], { encoding: 'latin1' });
      expect([entry.key, text.includes(secret), text.includes('"format"')]).toEqual([entry.key, false, true]);
    }
    expect(result.log + JSON.stringify(result.outputs)).not.toContain(secret);
  }

  test('a private registry is cached, without its token', async () => {
    const { box, files, install } = await project('npm', plain);
    registry.authorization = `Bearer ${secret}`;
    const npmrc = `${files['.npmrc']}${registry.url.slice(5)}/:_authToken=\${MY_TOKEN}\n`;
    await expectNoLeak(box, passed(await install({ files: { '.npmrc': npmrc }, env: { MY_TOKEN: secret } })));
    expect(storedKinds(box)).toEqual(['tree']);
  });

  test('a setting that the manager hands to scripts is not readable in the entry', async () => {
    const { box, files, install } = await project('npm', { ...plain, scripts: { prepare: 'env > variables' } });
    const options = { files: { '.npmrc': `${files['.npmrc']}message=${secret}\n` } };
    await expectNoLeak(box, passed(await install(options)));
    expect(passed(await install(options)).log).toContain('hit (tree)');
    expect(box.read('variables')).toContain(`npm_config_message=${secret}`);
  });

  test.each([
    [
      "a tarball's URL",
      { '@made/plain': `${registry.url.replace('//', `//me:${secret}@`)}/@made/plain/-/plain-1.0.0.tgz` },
    ],
    ['a build that records its environment', { '@made/careless': '1.0.0' }],
  ])('a password that %s puts in the tree keeps it out of the cache', async (_, dependencies) => {
    const { box, install } = await project('npm', { dependencies });
    const env = '@made/careless' in dependencies ? { NODE_AUTH_TOKEN: secret } : {};
    const result = passed(await install({ env, with: { 'cache-scripts-of': '@made/careless' } }));
    expect(result.log).toMatch(/not the installed packages, because .*node_modules.* holds a credential/);
    await expectNoLeak(box, result);
  });
});

describeWith(managers.npm.tool)('trouble with the cache', () => {
  test('a damaged entry is reported, and the next run hits again', async () => {
    const { box, install } = await project('npm', plain);
    passed(await install({ with: { cache: 'store' } }));
    passed(await install());
    for (const file of box.services.cache.entries().map((entry) => box.services.cache.file(entry)))
      truncateSync(file, statSync(file).size >> 1);
    const damaged = passed(await install());
    expect([damaged.outputs['cache-result'], isInstalled(box)]).toEqual(['damaged', true]);
    expect(messages(damaged, 'warning')).toEqual([
      expect.stringContaining('installed packages is damaged'),
      expect.stringContaining('download cache is damaged'),
    ]);
    expect([passed(await install()).outputs['cache-result'], isInstalled(box)]).toEqual(['hit', true]);
  });

  slowTest('a service that is down, full or read-only does not fail the install', async () => {
    const { box, install } = await project('npm', plain, {}, { cacheProtocol: 'v1' });
    box.services.traffic.fail({ status: 503 });
    expect([passed(await install()).outputs['cache-result'], isInstalled(box)]).toEqual(['unavailable', true]);
    expect(box.services.traffic.calls()).toHaveLength(3);
    box.services.traffic.reset();
    expect(passed(await install({ cacheMode: 'read' })).log).toContain('not saved: the job\'s cache mode is "read"');
    box.services.cache.deny.write = 'budget spent';
    expect(passed(await install()).log).toContain('budget spent');
    expect([storedKinds(box), isInstalled(box)]).toEqual([[], true]);
  });

  slowTest(
    'a pull request takes the exact tree from the default branch, and a later step cannot taint it',
    async () => {
      const { box, install } = await project('npm', plain);
      const github = { ref: 'refs/pull/1/merge', base_ref: 'main' };
      passed(await install({ github, env: { CC: 'other' } }));
      passed(await install({ after: [{ run: 'rm -r node_modules/@made' }] }));
      const { outputs } = passed(await install({ github, files: { 'node_modules/left-over': '' } }));
      expect([outputs['cache-hit'], isInstalled(box), existsSync(box.path('node_modules/left-over'))]).toEqual([
        'true',
        true,
        false,
      ]);
    },
  );
});
