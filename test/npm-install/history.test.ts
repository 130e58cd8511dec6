// Chains of patches over generated histories, each commit against the manager's own install.
import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from '@jest/globals';
import { describeWith, fc, passed } from '../support/index.ts';
import { differences } from '../support/snapshot.ts';
import { SLOW } from '../support/tiers.ts';
import { managers, quickOrAll } from './managers.ts';
import { project, stateOf } from './projects.ts';
import { startRegistry } from './registry.ts';

const [HISTORIES, COMMITS] = SLOW ? [2, Number(process.env.PITCREW_HISTORY_COMMITS ?? 20)] : [1, 2];

/** With the isolated linker, which workspaces get by default, Bun's node_modules is not updated. */
const BUN_HOISTED = { 'bunfig.toml': '[install]\nlinker = "hoisted"\n' };

const program = (name) => ({ bin: { [name]: 'cli.js' } });
const platform = (os) => ({ os: [os] });
/** Each package's versions: what each adds to the manifest. */
const UNIVERSE = {
  leaf: [{}, {}, program('leaf')],
  '@one/leaf': [{}, { dependencies: { leaf: '1.0.0' } }],
  '@two/tool': [program('tool'), { ...program('renamed'), dependencies: { leaf: '3.0.0' } }],
  rival: [program('tool'), {}],
  middle: [{ dependencies: { leaf: '1.0.0' } }, { dependencies: { leaf: '2.0.0', '@one/leaf': '2.0.0' } }],
  // It has an executable, and so have its dependencies.
  runner: [
    { ...program('run'), dependencies: { '@two/tool': '2.0.0', leaf: '2.0.0' } },
    { ...program('run'), dependencies: { leaf: '3.0.0', middle: '2.0.0' } },
  ],
  top: [{ dependencies: { middle: '1.0.0', '@two/tool': '2.0.0' } }, { dependencies: { middle: '2.0.0' } }],
  plugin: [{ peerDependencies: { leaf: '*' } }, { dependencies: { alias: 'npm:leaf@2.0.0' } }],
  native: [
    { optionalDependencies: { '@os/here': '1.0.0', '@elsewhere/aix': '1.0.0' } },
    { optionalDependencies: { '@elsewhere/aix': '1.0.0' } },
  ],
  '@made/generator': [1, 2].map(() => ({ scripts: { postinstall: 'node build.js' }, dependencies: { middle: '*' } })),
};
const PLATFORMS = { '@os/here': [platform(process.platform)], '@elsewhere/aix': [platform('aix')] };

const registry = await startRegistry(
  Object.entries({ ...UNIVERSE, ...PLATFORMS }).flatMap(([name, versions]) =>
    versions.map((fields, index) => [
      { name, version: `${index + 1}.0.0`, ...fields },
      {
        // Of one length in every version, and beside a file that only this version has.
        'index.js': `module.exports = ${index + 1}`,
        [`only/${index + 1}`]: '',
        'cli.js': `#!/usr/bin/env node\n// ${name}`,
        'build.js': `require('fs').appendFileSync('built', String(require('middle')))`,
      },
    ]),
  ),
);
afterAll(() => registry.close());

const edit = fc.constantFrom(...Object.keys(UNIVERSE)).chain((name) =>
  fc.record({
    inMember: fc.boolean(),
    field: fc.constantFrom('dependencies', 'dependencies', 'devDependencies'),
    name: fc.constant(name),
    // 0 removes it.
    major: fc.integer({ min: 0, max: UNIVERSE[name].length }),
  }),
);
const history = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: COMMITS, maxLength: COMMITS });
const histories = fc.sample(fc.noBias(history), HISTORIES);

for (const name of quickOrAll('npm')) {
  const { tool, frozen } = managers[name];
  describeWith(tool)(name, () => {
    test.each(histories.map((commits, index) => [index, commits]))(
      'history %i does not drift',
      async (index, commits) => {
        const root = { dependencies: { top: '1.0.0', leaf: '2.0.0', native: '1.0.0' }, devDependencies: {} };
        const member = { name: 'lib', version: '1.0.0', dependencies: { middle: '2.0.0' }, devDependencies: {} };
        // Some managers lay a single package out in another way.
        const hasMember = index % 2 === 0;
        const memberFile = () => (hasMember ? { 'lib/package.json': sorted(member) } : {});
        const { box, files, relock, install } = await project(
          name,
          { ...(hasMember && { workspaces: ['lib'] }), ...sorted(root) },
          { ...memberFile(), ...(name === 'Bun' && BUN_HOISTED) },
          { registryUrl: registry.url },
        );
        passed(await install());

        let patches = 0;
        for (const edits of commits) {
          for (const { inMember, field, name: dependency, major } of edits) {
            const manifest = inMember && hasMember ? member : root;
            delete manifest.dependencies[dependency];
            delete manifest.devDependencies[dependency];
            if (major > 0) manifest[field][dependency] = `${major}.0.0`;
          }
          Object.assign(files, memberFile());
          await relock(sorted(root));
          const { log } = passed(await install());
          const ours = stateOf(box);
          passed(await box.runSteps([{ run: frozen }], { files }));
          expect({ edits, log, different: differences(ours, stateOf(box)) }).toEqual({ edits, log, different: [] });
          expect(log).not.toContain('not the installed packages');
          if (log.includes('Updating the restored node_modules') && !log.includes('Doing a clean install')) patches++;
        }
        expect(patches).toBeGreaterThanOrEqual(COMMITS / 4);
      },
      900_000,
    );
  });
}

describeWith(managers.Bun.tool)('Bun, which leaves removed packages in place', () => {
  const binary = { 'bunfig.toml': '[install]\nsaveTextLockfile = false\n' };
  const tarball = `${registry.url}/rival/-/rival-2.0.0.tgz`;

  test.each([
    ['an alias', { leaf: '2.0.0', alias: 'npm:leaf@2.0.0' }, { leaf: '2.0.0' }],
    ['a tarball', { leaf: '2.0.0', rival: tarball }, { leaf: '2.0.0' }],
    ['a nested copy', { leaf: '2.0.0', middle: '1.0.0' }, { other: 'npm:leaf@2.0.0', leaf: '1.0.0', middle: '1.0.0' }],
    ['what bun.lockb had', { leaf: '2.0.0', rival: '2.0.0' }, { leaf: '2.0.0' }, binary],
  ])('does not keep %s', async (_, before, after, settings = {}) => {
    const options = { registryUrl: registry.url };
    const { box, files, relock, install } = await project('Bun', { dependencies: before }, settings, options);
    if (settings === binary) files['bun.lockb'] = readFileSync(box.path('bun.lockb'));
    delete files['bunfig.toml'];
    passed(await install());

    delete files['bun.lockb'];
    delete files['bun.lock'];
    await relock({ dependencies: after });
    expect(passed(await install()).outputs['cache-result']).toBe('partial');
    const ours = stateOf(box);
    passed(await box.runSteps([{ run: managers.Bun.frozen }], { files }));
    expect(differences(ours, stateOf(box))).toEqual([]);
  });
});

/** Installs `before` and then `after`, expects the result of a clean install, and gives the second log. */
async function change(name, before, after, { settings = {}, between } = {}) {
  const options = { registryUrl: registry.url };
  const { box, files, relock, install } = await project(name, { dependencies: before }, settings, options);
  passed(await install());
  between?.(box.services);
  await relock({ dependencies: after });
  const { log } = passed(await install());
  const ours = stateOf(box);
  passed(await box.runSteps([{ run: managers[name].frozen }], { files }));
  expect(differences(ours, stateOf(box))).toEqual([]);
  return log;
}

describeWith(managers['Yarn 1'].tool)('Yarn 1, which compares files by size and time', () => {
  const UPDATED = /Updating the restored(?!.*Doing a clean install)/s;

  test('replaces a version by one that was downloaded with it', async () => {
    expect(await change('Yarn 1', { top: '1.0.0', middle: '2.0.0' }, { top: '1.0.0' })).toMatch(UPDATED);
  });

  test('does not run an install script on its earlier output', async () => {
    const generator = { '@made/generator': '1.0.0' };
    const between = ({ cache }) => cache.delete(cache.entries().find(({ key }) => key.includes('-store-')));
    expect(await change('Yarn 1', generator, { ...generator, rival: '2.0.0' }, { between })).toMatch(UPDATED);
  });
});

describeWith(managers['Yarn Berry'].tool, managers.Bun.tool)('the link to a program that is gone', () => {
  const [before, after] = [{ top: '1.0.0' }, { top: '1.0.0', '@two/tool': '1.0.0' }];

  test('does not stay with Yarn Berry', async () => {
    expect(await change('Yarn Berry', before, after)).toContain('left node_modules/.bin/renamed behind');
  });

  test("does not stay with Bun's isolated linker", async () => {
    const settings = { 'bunfig.toml': '[install]\nlinker = "isolated"\n' };
    const log = await change('Bun', { ...before, leaf: '3.0.0' }, { ...before, leaf: '1.0.0' }, { settings });
    expect(log).toContain('isolated linker');
  });
});

/** As Yarn Berry would tidy it. */
function sorted({ dependencies, devDependencies, ...others }) {
  const tidy = (ranges) =>
    Object.keys(ranges).length > 0 ? Object.fromEntries(Object.entries(ranges).sort()) : undefined;
  return { ...others, dependencies: tidy(dependencies), devDependencies: tidy(devDependencies) };
}
