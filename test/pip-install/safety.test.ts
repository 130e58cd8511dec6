// What an entry may write, and what forks may read.
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { forgeEntry, storedKeys } from '../support/cache.ts';
import { describeWith, passed, sandbox } from '../support/index.ts';
import { allReleasedBundles } from '../support/released.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { launchers, python } from './managers.ts';
import { locked, pyproject, serveIndex, wheel } from './support.ts';

const { folder: lastRelease } = (await allReleasedBundles()).at(-1);

describeWith(
  launchers.uv,
  launchers.poetry,
  lastRelease,
)('pip-install', () => {
  const start = () => sandbox({ defaults: { path: [launchers.uv, launchers.poetry, python] }, ...ON_GITHUB });

  test("takes Poetry's environment from the last release's entry, and no other place from a forged one", async () => {
    const box = await start();
    const project = { 'pyproject.toml': pyproject('[tool.poetry]\npackage-mode = false') };
    const files = await locked(box, project, 'poetry lock', 'poetry.lock');
    const prepare = ({ home }) => writeFiles(home, { '.local/bin/tool': 'own' });
    const install = async (options) =>
      passed(await box.runAction('actions/pip-install', { files, prepare, ...options }));
    await install({ repositoryFolder: lastRelease });
    expect((await install()).outputs['cache-result']).toBe('hit');

    const folder = path.join(box.folders.home, '.local');
    const forged = { [`${folder}/bin/tool`]: 'forged', [`${folder}/pyvenv.cfg`]: '' };
    forgeEntry(box, 'tree', forged, (record, relative) => record.roots.push(relative(folder)));
    expect([(await install()).outputs['cache-result'], box.read(folder, 'bin/tool')]).toEqual(['damaged', 'own']);
  });

  test('saves nothing in a public repository that has a login for its index', async () => {
    using index = await serveIndex(wheel('private'));
    const box = await start();
    const { log } = passed(
      await box.runAction('actions/pip-install', {
        files: { 'requirements.txt': 'private==1.0.0' },
        with: { 'package-manager': 'uv' },
        env: { UV_DEFAULT_INDEX: index.env.UV_DEFAULT_INDEX.replace('//', '//me:short@') },
        github: { event: { repository: { private: false } } },
      }),
    );
    expect([log, storedKeys(box)]).toEqual([expect.stringContaining('has registry credentials, and forks'), []]);
  });
});
