// Chains of updates over generated histories, each commit against the manager's own install.
import { afterAll, expect, test } from '@jest/globals';
import { describeWith, fc, passed } from '../support/index.ts';
import { differences } from '../support/snapshot.ts';
import { SLOW } from '../support/tiers.ts';
import { managers } from './managers.ts';
import { project, stateOf } from './projects.ts';
import { startRegistry } from './registry.ts';

const [HISTORIES, COMMITS] = SLOW ? [2, Number(process.env.PITCREW_HISTORY_COMMITS ?? 20)] : [1, 2];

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

describeWith(managers.npm.tool)('npm', () => {
  test.each(histories.map((commits, index) => [index, commits]))(
    'history %i does not drift',
    async (index, commits) => {
      const root = { dependencies: { top: '1.0.0', leaf: '2.0.0', native: '1.0.0' }, devDependencies: {} };
      const member = { name: 'lib', version: '1.0.0', dependencies: { middle: '2.0.0' }, devDependencies: {} };
      const hasMember = index % 2 === 0;
      const memberFile = () => (hasMember ? { 'lib/package.json': sorted(member) } : {});
      const { box, files, relock, install, frozen } = await project(
        'npm',
        { ...(hasMember && { workspaces: ['lib'] }), ...sorted(root) },
        memberFile(),
        { registryUrl: registry.url },
      );
      passed(await install());

      let updates = 0;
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
        if (log.includes('Updating the restored node_modules') && !log.includes('Doing a clean install')) updates++;
      }
      expect(updates).toBeGreaterThanOrEqual(COMMITS / 4);
    },
    900_000,
  );
});

function sorted({ dependencies, devDependencies, ...others }) {
  const tidy = (ranges) =>
    Object.keys(ranges).length > 0 ? Object.fromEntries(Object.entries(ranges).sort()) : undefined;
  return { ...others, dependencies: tidy(dependencies), devDependencies: tidy(devDependencies) };
}
