// With every supported manager, each of the action's paths leaves the workspace that the plain install leaves.
import { existsSync, statSync } from 'node:fs';
import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { LOCKFILES } from '../npm-install/managers.ts';
import { env, stateOf, storedKinds } from '../npm-install/projects.ts';
import { describeWith, passed, sandbox } from '../support/index.ts';
import { managerVersions } from './manager-versions.ts';
import { describeProject, isPatched } from './npm-project.ts';

const MANIFESTS = ['package.json', 'packages/app/package.json', 'packages/tool/package.json'];
/** These run the scripts of several members at once, whatever depends on what. */
const WITH_PARALLEL_MEMBERS = ['npm', 'bun'];

/**
 * Where the action caches only the downloads, it runs the plain install, and the comparison says little. So there are
 * simpler forms of the project too, each with the managers for which it must cache `node_modules`.
 */
const FORMS = [
  { title: 'with scripts that build a program', hasScripts: true, isProgramBuilt: true, treeManagers: [] },
  { title: 'with scripts and a committed program', hasScripts: true, treeManagers: ['npm', 'pnpm'] },
  {
    title: 'without scripts of its own',
    inputs: { 'cache-scripts-of': '@made/compiled' },
    treeManagers: ['npm', 'pnpm', 'yarn', 'berry', 'bun'],
  },
];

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
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return {
    cacheResult: steps.find(({ id }) => id === 'install').outputs['cache-result'],
    workspace,
    scripts: WITH_PARALLEL_MEMBERS.includes(manager.name) ? sortMembers(entries) : entries,
    // A file that was edited and put back counts too.
    touchedManifests: MANIFESTS.filter((file) => changedAt(file) !== before.get(file)),
  };
}

function testProject(manager, form) {
  let box;
  /** The project before and after a dependency changes: its `files`, and what the `plain` install leaves. */
  let first;
  let changed;
  const installPlain = (files) => install(box, manager, files, { run: manager.frozen });
  const installWithAction = (files) =>
    install(box, manager, files, { uses: '$/actions/npm-install', with: form.inputs });

  async function commit(plainVersion, parent) {
    const files = await lock(box, manager, describeProject(manager, form, plainVersion), parent?.files);
    return { files, plain: await installPlain(files) };
  }

  async function expectSameAsPlain({ files, plain }, cacheResult) {
    expect(await installWithAction(files)).toEqual({ ...plain, cacheResult, touchedManifests: [] });
  }

  beforeAll(async () => {
    box = await sandbox({ shared: true, defaults: { path: [manager.tool.bin], env } });
    first = await commit('1.0.0');
    changed = await commit('2.0.0', first);
  });
  beforeEach(() => {
    for (const entry of box.services.cache.entries()) box.services.cache.delete(entry);
  });

  test('the plain install patches, builds and runs the scripts, the same way each time', async () => {
    expect(await installPlain(first.files)).toEqual(first.plain);
    expect(box.read('node_modules/@made/faulty/index.js')).toContain(
      isPatched(manager, form) ? '"patched"' : '"unpatched"',
    );
    expect(box.read('node_modules/@made/compiled/built')).toBe('once\n');
    const postinstalls = first.plain.scripts.filter(({ event }) => event === 'postinstall');
    const folders = new Set(postinstalls.map(({ folder }) => folder));
    expect(folders).toEqual(new Set(form.hasScripts ? ['.', 'packages/app', 'packages/tool'] : []));
    for (const { env } of postinstalls) expect(env.npm_config_user_agent).toContain(`/${manager.version} `);
  });

  test('a miss', async () => {
    await expectSameAsPlain(first, 'miss');
    if (form.treeManagers.includes(manager.name)) expect(storedKinds(box)).toContain('tree');
  });

  test('a hit', async () => {
    await installWithAction(first.files);
    await expectSameAsPlain(first, 'hit');
  });

  test('one changed dependency', async () => {
    await installWithAction(first.files);
    await expectSameAsPlain(changed, 'partial');
    expect(box.read('node_modules/@made/plain/index.js')).toBe('module.exports = 2');
  });
}

for (const manager of managerVersions) {
  describeWith(manager.tool)(`${manager.name} ${manager.version}`, () => {
    for (const form of FORMS) describe(form.title, () => testProject(manager, form));
  });
}
