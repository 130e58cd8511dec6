// With every supported manager, each of the action's paths leaves the workspace that the plain install leaves.
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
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
 * simpler forms of the project too, and `cachesTree` says with which managers `node_modules` must be cached.
 */
const FORMS = [
  {
    title: 'the whole project',
    hasScripts: true,
    isProgramBuilt: true,
    logsInWorkspace: true,
    cachesTree: () => false,
  },
  {
    title: 'scripts that can run after a restore',
    hasScripts: true,
    isPatchedByScript: true,
    cachesTree: ({ name }) => name === 'npm' || name === 'pnpm',
  },
  {
    title: 'no scripts of its own',
    inputs: { 'cache-scripts-of': '@made/compiled' },
    // pnpm 10 would take the patches of a new checkout for changed.
    cachesTree: ({ name, version }) => name !== 'pnpm' || !version.startsWith('10.'),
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
  // Some versions run a member's `prepare` although scripts are switched off.
  passed(await box.runSteps([{ run: manager.lock }], { files, env: { SCRIPTS_LOG: devNull } }));
  // Some managers also tidy the manifests.
  for (const file of [...LOCKFILES, ...MANIFESTS]) if (existsSync(box.path(file))) files[file] = box.read(file);
  return files;
}

/** Runs one step on a fresh checkout, and gives what it leaves. */
async function install({ box, manager, form }, files, step) {
  const log = box.path(form.logsInWorkspace ? '.' : box.folders.temp, 'scripts.log');
  const changedAt = (file) => statSync(box.path(file), { bigint: true }).ctimeNs;
  const before = new Map();
  function prepare() {
    writeFileSync(log, '');
    for (const file of MANIFESTS) before.set(file, changedAt(file));
  }
  const options = { files, prepare, env: { SCRIPTS_LOG: log } };
  const { steps } = passed(await box.runSteps([{ id: 'install', ...step }], options));

  const workspace = stateOf(box);
  delete workspace['scripts.log'];
  const lines = box.read(log).split('\n').filter(Boolean);
  const entries = lines.map((line) => JSON.parse(line));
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
  const installPlain = (files) => install({ box, manager, form }, files, { run: manager.frozen });
  const installWithAction = (files) =>
    install({ box, manager, form }, files, { uses: '$/actions/npm-install', with: form.inputs });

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
    if (form.cachesTree(manager)) expect(storedKinds(box)).toContain('tree');
  });

  test('a hit', async () => {
    await installWithAction(first.files);
    await expectSameAsPlain(first, 'hit');
  });

  if (!form.hasScripts) {
    test("a hit of the download cache runs the dependency's script again", async () => {
      const step = { uses: '$/actions/npm-install', with: { cache: 'store' } };
      await install({ box, manager, form }, first.files, step);
      const { cacheResult } = await install({ box, manager, form }, first.files, { ...step, env: { MOMENT: 'now' } });
      expect([cacheResult, box.read('node_modules/@made/compiled/built')]).toEqual(['hit', 'now\n']);
    });
  }

  test('one changed dependency', async () => {
    await installWithAction(first.files);
    // It is `partial` only where the action updates a restored `node_modules` or has cached the downloads.
    await expectSameAsPlain(changed, expect.stringMatching(/^(partial|miss)$/));
    expect(box.read('node_modules/@made/plain/index.js')).toBe('module.exports = 2');
  });
}

for (const manager of managerVersions) {
  describeWith(manager.tool)(`${manager.name} ${manager.version}`, () => {
    for (const form of FORMS) describe(form.title, () => testProject(manager, form));
  });
}
