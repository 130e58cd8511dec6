// With every supported manager, each of the action's paths leaves the workspace that the plain install leaves.
import { existsSync, statSync } from 'node:fs';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { LOCKFILES } from '../npm-install/managers.ts';
import { env, stateOf } from '../npm-install/projects.ts';
import { describeWith, passed, sandbox } from '../support/index.ts';
import { managerVersions } from './manager-versions.ts';
import { describeProject } from './npm-project.ts';

const MANIFESTS = ['package.json', 'packages/app/package.json', 'packages/tool/package.json'];
/** These run the scripts of several members at once, whatever depends on what. */
const WITH_PARALLEL_MEMBERS = ['npm', 'bun'];

/** Orders each run of members' entries by member. A member's own order stays, and so does its place among the root's. */
function sortMembers(entries) {
  const sorted = [];
  const members = [];
  const flush = () => sorted.push(...members.splice(0).sort((a, b) => a.folder.localeCompare(b.folder)));
  for (const entry of entries) {
    if (entry.folder === '.') {
      flush();
      sorted.push(entry);
    } else {
      members.push(entry);
    }
  }
  flush();
  return sorted;
}

/** The project's files with the lockfile that the manager writes. `earlier` has the lockfile to start from. */
async function lock(box, manager, project, earlier) {
  const files = { ...earlier, ...project };
  passed(await box.runSteps([{ run: manager.lock }], { files }));
  // Some managers also tidy the manifests.
  for (const file of [...LOCKFILES, ...MANIFESTS]) if (existsSync(box.path(file))) files[file] = box.read(file);
  return files;
}

/** Runs one step on a fresh checkout, and gives what it leaves. */
async function install(box, manager, files, step) {
  const changedAt = (file) => statSync(box.path(file), { bigint: true }).ctimeNs;
  const before = new Map();
  const prepare = () => MANIFESTS.forEach((file) => before.set(file, changedAt(file)));
  const { steps } = passed(await box.runSteps([{ id: 'install', ...step }], { files, prepare }));

  const workspace = stateOf(box);
  delete workspace['scripts.log'];
  const entries = box
    .read('scripts.log')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return {
    cacheResult: steps.find(({ id }) => id === 'install').outputs['cache-result'],
    workspace,
    scripts: WITH_PARALLEL_MEMBERS.includes(manager.name) ? sortMembers(entries) : entries,
    // A file that was edited and put back counts too.
    touchedManifests: MANIFESTS.filter((file) => changedAt(file) !== before.get(file)),
  };
}

function testProject(manager, isProgramBuilt) {
  let box;
  let first;
  let changed;
  const installPlain = (files) => install(box, manager, files, { run: manager.frozen });
  const installWithAction = (files) => install(box, manager, files, { uses: '$/actions/npm-install' });

  /** Each test has a cache of its own, so that it can run alone. */
  async function expectSameAsPlain({ cached, files, cacheResult }) {
    for (const entry of box.services.cache.entries()) box.services.cache.delete(entry);
    if (cached) await installWithAction(cached);
    const ours = await installWithAction(files);
    expect(ours).toEqual({ ...(await installPlain(files)), cacheResult, touchedManifests: [] });
  }

  beforeAll(async () => {
    box = await sandbox({ shared: true, defaults: { path: [manager.tool.bin], env } });
    first = await lock(box, manager, describeProject(manager, { plainVersion: '1.0.0', isProgramBuilt }));
    changed = await lock(box, manager, describeProject(manager, { plainVersion: '2.0.0', isProgramBuilt }), first);
  });

  test('the plain install patches, builds and runs the scripts, the same way each time', async () => {
    const plain = await installPlain(first);
    expect(box.read('node_modules/@made/faulty/index.js')).toBe('module.exports = "patched"\n');
    expect(box.read('node_modules/@made/compiled/built')).toBe('once\n');
    const postinstalls = plain.scripts.filter(({ event }) => event === 'postinstall');
    expect(new Set(postinstalls.map(({ folder }) => folder))).toEqual(new Set(['.', 'packages/app', 'packages/tool']));
    expect(postinstalls[0].env.npm_config_user_agent).toContain(`/${manager.version} `);
    expect(await installPlain(first)).toEqual(plain);
  });

  test('a miss', () => expectSameAsPlain({ files: first, cacheResult: 'miss' }));

  test('a hit', () => expectSameAsPlain({ cached: first, files: first, cacheResult: 'hit' }));

  test('one changed dependency', async () => {
    await expectSameAsPlain({ cached: first, files: changed, cacheResult: 'partial' });
    expect(box.read('node_modules/@made/plain/index.js')).toBe('module.exports = 2');
  });
}

for (const manager of managerVersions) {
  describeWith(manager.tool)(`${manager.name} ${manager.version}`, () => {
    describe("with a member's program that its script builds", () => testProject(manager, true));
    // A program that is not there yet can make the action cache only the downloads.
    describe('with that program committed', () => testProject(manager, false));
  });
}
