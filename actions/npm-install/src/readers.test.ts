import path from 'node:path';
import { expect, test } from '@jest/globals';
import { listLockedPackages } from '@pitcrew/workspaces/lockfiles';
import { LOCKFILES } from '../../../test/support/lockfiles.ts';
import { savedAs, textSavedAs, workspaceWith } from '../../../test/support/readers.ts';
import { enginesRange, findCommittedYarn, pinnedVersion } from './declared.ts';
import { listSettings } from './known/settings.ts';

test.each(LOCKFILES)("$manager's lockfile lists the same packages however it was saved", async ({ name, text }) => {
  for (const saved of textSavedAs(text)) {
    const locked = await listLockedPackages(name, saved);
    expect(locked.map((one) => `${one.name}@${one.version}`)).toEqual(['x@1.10.0', 'y@1.0.0']);
  }
});

test.each([
  [
    '.npmrc',
    '; note\n# a=b\nfund = false\n\nhoist-pattern[]=*\n//host/:_auth=x\n',
    ['fund', 'hoist-pattern', '//host/:_auth'],
  ],
  ['.yarnrc', '# yarn\n"@a:registry" "https://a"\n--install.odd true\n--odder true\n', ['@a:registry', 'odd', 'odder']],
  [
    'bunfig.toml',
    '[test]\nroot = "a"\n[install]\nexact = true\n[install.security]\nscanner = "a"\n',
    ['exact', 'security'],
  ],
  ['pnpm-workspace.yaml', 'packages:\n  - a\ncatalog:\n  b: 1\n', ['packages', 'catalog']],
  [
    '.yarnrc.yml',
    'plugins:\n  - path: .yarn/plugins/@yarnpkg/plugin-version.cjs\n  - path: mine.cjs\nnmMode: classic\n',
    ['nmMode', 'mine.cjs'],
  ],
])('the settings in %s are named however it was saved', async (name, text, names) => {
  for (const saved of savedAs(text)) {
    expect(await listSettings(path.join(workspaceWith({ [name]: saved }), name))).toEqual(names);
  }
});

test.each([
  ['.yarnrc.yml', 'nodeLinker: pnp\nyarnPath: .yarn/my yarn.cjs # ours\n'],
  ['.yarnrc.yml', "yarnPath: './.yarn/my yarn.cjs'\n"],
  ['.yarnrc', '# yarn\n\nyarn-path ".yarn/my yarn.cjs"\n'],
])('the committed Yarn is found through %s (case %#)', (name, text) => {
  for (const saved of textSavedAs(text)) {
    const root = workspaceWith({ [name]: saved });
    expect(findCommittedYarn(path.join(root, 'below'))).toBe(path.join(root, '.yarn/my yarn.cjs'));
  }
});

test.each([
  ['bun', '.bun-version', '1.2.10\n'],
  ['pnpm', 'package.json', '{\n"volta": { "pnpm": "1.2.10" }\n}\n'],
])('the version of %s is read from %s however it was saved', (manager, file, text) => {
  for (const saved of savedAs(text)) expect(pinnedVersion(manager, workspaceWith({ [file]: saved }))).toBe('1.2.10');
});

test.each([
  ['engine-strict=true', '10'],
  ['\ufeffengine-strict = TRUE \r\n', '10'],
  ['engine-strict="true"', '10'],
  ['engine-strict=1', '10'],
  ['engine-strict\r\nfund=false', '10'],
  ['engine-strict=false', undefined],
  ['; engine-strict=true', undefined],
])('with %j in .npmrc, the range that npm enforces is %s', (npmrc, range) => {
  expect(enginesRange('npm', workspaceWith({ 'package.json': { engines: { npm: '10' } }, '.npmrc': npmrc }))).toBe(
    range,
  );
});
