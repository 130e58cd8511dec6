import { existsSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { describeWith, messages, passed, sandbox } from '../support/index.ts';
import { expectStaysText, ODD_TEXT } from '../support/odd-text.ts';
import { SLOW, slowTest } from '../support/tiers.ts';
import { managers } from './managers.ts';
import { env, project, registry, storedKinds } from './projects.ts';

const plain = { dependencies: { '@made/plain': '1.0.0' } };
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

test.each([
  [{}, {}, /no package\.json in the workspace\. Does actions\/checkout run/],
  [
    { 'package.json': {} },
    {},
    /has no package-lock\.json\. Run "npm install" and commit the lockfile, or set "useLockFile: false"/,
  ],
  [
    { 'package.json': { packageManager: 'pnpm@10.0.0' }, 'yarn.lock': '' },
    {},
    /has no pnpm-lock\.yaml, only yarn\.lock/,
  ],
  [
    { 'package.json': {}, 'yarn.lock': '', 'package-lock.json': {} },
    {},
    /several managers: package-lock\.json, yarn\.lock\. Delete/,
  ],
  [
    { 'package.json': { packageManager: 'pnpm@latest' } },
    {},
    /is "pnpm@latest": expected npm, pnpm, yarn or bun with a version/,
  ],
  [{ 'package.json': '{ "a": }' }, {}, /package\.json is not valid JSON/],
  [{ 'a/package.json': {}, 'b/package.json': {} }, {}, /several projects \(a, b\)\. Choose with "working-directory"/],
  [{}, { 'working-directory': 'nowhere' }, /"working-directory" is "nowhere": there is no such folder/],
  [{}, { 'package-manager-version': 'newest' }, /"package-manager-version" is "newest": expected a version or a range/],
  [{}, { cache: 'yes' }, /"cache" is "yes": expected one of auto, tree, store, none/],
  [{}, { 'install-command': 'npm ci && npm test' }, /it runs without a shell/],
])('refuses %j with %j, and says what to do', async (files, inputs, message) => {
  const box = await sandbox();
  const result = await box.runAction('actions/npm-install', { files, with: inputs });
  expect([result.outcome, messages(result, 'error')]).toEqual(['failure', [expect.stringMatching(message)]]);
  expect(box.services.traffic.calls()).toEqual([]);
});

describeWith(managers.npm.tool, managers.Bun.tool)('folders', () => {
  test('the only project is found below the root, and several can be named', async () => {
    const [{ box, files }, bun] = [await project('npm', plain), await project('Bun', plain)];
    const install = (options) =>
      box.runAction('actions/npm-install', { path: [managers.Bun.tool.bin], ...options }).then(passed);
    await install({ files: under('web/app é', files) });

    const both = {
      files: { ...under('web/app é', files), ...under('api', bun.files) },
      with: { 'working-directory': ' web/app é\r\n\r\napi/ ' },
    };
    const { outputs, log, summary } = await install(both);
    expect(log).toMatch(/Installed web\/app é with npm .* hit \(tree\).*Installed api with bun .* miss/s);
    expect(outputs).toMatchObject({ 'cache-hit': 'false', 'cache-result': 'miss', 'package-manager': 'npm\nbun' });
    expect(summary).toContain('<code>web/app é</code>');
    expect((await install(both)).outputs['cache-key'].split('\n')).toEqual(
      box.services.cache
        .entries()
        .map(({ key }) => key)
        .filter((key) => key.includes('-tree-')),
    );
    expect(['web/app é', 'api'].map((name) => existsSync(box.path(name, 'node_modules/@made/plain')))).toEqual([
      true,
      true,
    ]);
  });

  slowTest("a folder's name and what the manager prints stay text", async () => {
    const { box, files } = await project('Bun', { ...plain, scripts: { postinstall: 'cat said' } });
    const folder = `${ODD_TEXT.legacyCommand}${ODD_TEXT.html}${ODD_TEXT.markdown}$(touch acted-on)`;
    for (const result of ['miss', 'hit']) {
      const options = { files: under(folder, { ...files, said: ODD_TEXT.secondLine }) };
      const job = passed(await box.runAction('actions/npm-install', options));
      expect([job.outputs['cache-result'], job.log]).toEqual([result, expect.stringContaining(ODD_TEXT.command)]);
      expectStaysText(box, job);
    }
  });

  test('a member of a workspace is installed from its root, once', async () => {
    const { box, install } = await project(
      'npm',
      { workspaces: ['lib'] },
      { 'lib/package.json': { name: 'lib', ...plain } },
    );
    const { log } = passed(await install({ with: { 'working-directory': 'lib\n.' } }));
    expect(log.match(/^Installed \S+/gm)).toEqual(['Installed .']);
    expect(existsSync(box.path('node_modules/@made/plain'))).toBe(true);
  });

  slowTest('the cache inputs choose what is stored', async () => {
    const { box, files, install } = await project('npm', plain);
    passed(await install({ with: { cache: 'none' } }));
    expect(box.services.traffic.calls()).toEqual([]);
    passed(
      await install({ with: { cache: 'store', 'cache-key-prefix': 'mine', 'install-command': 'npm ci --cache .npm' } }),
    );
    const unlocked = { '.npmrc': files['.npmrc'], 'package.json': `\ufeff${JSON.stringify(plain)}\r\n` };
    const { log } = passed(
      await box.runAction('actions/npm-install', { files: unlocked, with: { useLockFile: 0, useRollingCache: true } }),
    );
    expect(log).toContain('because without a frozen lockfile');
    expect(box.services.cache.entries().map(({ key }) => key)).toEqual([
      expect.stringMatching(/^pitcrew-npm1-store-mine-/),
      expect.stringMatching(new RegExp(`^pitcrew-npm1-store-${process.platform}-`)),
    ]);
  });
});

describeWith(
  managers['pnpm 10'].tool,
  managers['Yarn Berry'].tool,
  managers['Yarn 1'].tool,
  managers.Bun.tool,
)('providing the manager', () => {
  async function run(files, program, path = []) {
    const { tool } = managers.npm;
    const bare = await sandbox({ defaults: { path: [...path, tool.bin], env } });
    const options = { files, after: [{ run: `echo "later: $(${program} --version)"` }] };
    return {
      bare,
      first: await bare.runAction('actions/npm-install', options),
      again: () => bare.runAction('actions/npm-install', options),
    };
  }

  const declared = [
    ['pnpm 10', 'pnpm', '10.34.0', []],
    ['Bun', 'bun', '1.5.0', []],
    ['Yarn Berry', 'yarn', '4.18.1', [managers['Yarn 1'].tool?.bin]],
  ];
  test.each(SLOW ? declared : declared.slice(0, 1))(
    '%s is installed as declared, stays on PATH, and is cached',
    async (name, program, version, path) => {
      const { files } = await project(name, { ...plain, packageManager: `${program}@${version}` });
      const { bare, first, again } = await run(files, program, path);
      expect(passed(first).log).toContain(`later: ${version}`);
      const second = passed(await again());
      expect([second.outputs['cache-hit'], second.log]).toEqual(['true', expect.stringContaining(`later: ${version}`)]);
      expect(second.log).not.toContain('Providing');
      expect(storedKinds(bare)).toEqual(expect.arrayContaining(['tree']));
    },
  );

  test('a committed Yarn is used, also if the registry lacks its version', async () => {
    const files = {
      'package.json': { packageManager: 'yarn@4.0.0-git.20200101' },
      'yarn.lock': '',
      '.yarnrc.yml': 'yarnPath: .yarn/releases/own.cjs',
      '.yarn/releases/own.cjs': 'console.log("4.0.0-git.20200101")',
    };
    const { bare, first } = await run(files, 'yarn');
    expect([passed(first).log, storedKinds(bare)]).toEqual([expect.stringContaining('later: 4.0.0-git.20200101'), []]);
  });

  slowTest("it comes from the project's private registry, whose token is not kept with it", async () => {
    registry.authorization = 'Bearer made-up-secret';
    const npmrc = `@yarnpkg:registry=${registry.url}\n${registry.url.slice(5)}/:_authToken=made-up-secret\nbin-links=false`;
    const files = { 'package.json': { packageManager: 'yarn@4.99.0' }, 'yarn.lock': '', '.npmrc': npmrc };
    const { bare, first } = await run(files, 'yarn').finally(() => (registry.authorization = undefined));
    expect([passed(first).log, storedKinds(bare)]).toEqual([expect.stringContaining('later: 4.99.0'), ['tool']]);
  });

  slowTest('"package-manager-version" chooses it', async () => {
    const { files } = await project('pnpm 10', plain);
    const bare = await sandbox({ defaults: { path: [managers['pnpm 12'].tool.bin], env } });
    const options = {
      files,
      with: { 'package-manager-version': '10.34.0', cache: 'none' },
      after: [{ run: 'echo "later: $(pnpm --version)"' }],
    };
    expect(passed(await bare.runAction('actions/npm-install', options)).log).toContain('later: 10.34.0');
  });

  slowTest("later steps get each folder's own Yarn", async () => {
    const classic = await project('Yarn 1', plain);
    const berry = await project('Yarn Berry', { ...plain, packageManager: 'yarn@4.18.1' });
    const { log } = passed(
      await classic.box.runAction('actions/npm-install', {
        files: { ...under('old', classic.files), ...under('new', berry.files) },
        with: { 'working-directory': 'old\nnew', cache: 'none' },
        after: [{ run: 'echo "later: $(cd old && yarn -v) $(cd new && yarn -v) $(yarn --cwd old -v)"' }],
      }),
    );
    expect(log).toContain('later: 1.22.22 4.18.1 1.22.22');
  });

  test('a project inside a pnpm workspace that does not list it is installed, and the workspace is not', async () => {
    const [outer, tool] = [
      await project('pnpm 10', { ...plain, workspaces: ['lib'] }),
      await project('pnpm 10', plain),
    ];
    const files = under('tool', tool.files);
    delete files['tool/pnpm-workspace.yaml'];
    for (const result of ['miss', 'hit']) {
      const { outputs } = passed(await outer.install({ files, with: { 'working-directory': 'tool' } }));
      expect({
        result: outputs['cache-result'],
        tool: existsSync(outer.box.path('tool/node_modules/@made/plain/index.js')),
        root: existsSync(outer.box.path('node_modules')),
      }).toEqual({ result, tool: true, root: false });
    }
  });

  test('one that does not have the declared hash is refused', async () => {
    const files = { 'package.json': { packageManager: `yarn@1.22.19+sha512.${'0'.repeat(128)}` }, 'yarn.lock': '' };
    const { bare, first } = await run(files, 'yarn');
    expect(messages(first, 'error')).toEqual([expect.stringContaining('does not have the hash')]);
    expect(storedKinds(bare)).toEqual([]);
  });
});
