import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { find, findActions } from '../../scripts/lib/repository.ts';
import { describeWith, root, sandbox } from '../support/index.ts';

const git = (...args) => execFileSync('git', args, { cwd: root, maxBuffer: 2 ** 28 });

describeWith(existsSync(path.join(root, '.git')))('the archive of HEAD, which every job downloads', () => {
  let archive, unpacked;
  beforeAll(async () => {
    archive = git('archive', '--format=tar.gz', 'HEAD');
    unpacked = path.join((await sandbox({ shared: true })).directory, 'archive');
    mkdirSync(unpacked);
    execFileSync('tar', ['-xzf', '-'], { cwd: unpacked, input: archive });
  });

  test('is at most 3.0 MB', () => {
    expect(archive.length).toBeLessThanOrEqual(3_000_000);
  });

  test('has no symlink, source map or test', () => {
    expect(git('ls-tree', '-r', 'HEAD').toString()).not.toMatch(/^120000/m);
    expect(find('**/*.{map,test.ts}', unpacked)).toEqual([]);
  });

  test('has vendor modules that load with no node_modules', () => {
    const modules = find('packages/vendor/dist/*/index.js', unpacked);
    const script = modules.map((file) => `await import('${pathToFileURL(file)}');`).join('');
    expect(modules).not.toEqual([]);
    expect(spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }).stderr).toBe('');
  });

  const scripted = findActions().filter(({ manifest }) => manifest.runs.main);
  test.each(scripted)('runs $name with no node_modules', async ({ name }) => {
    // On an empty workspace and with no inputs most of them refuse, but in their own words.
    // The machine's own Docker is not the test's to use.
    const env = { DOCKER_HOST: `unix://${path.join(unpacked, 'none.sock')}` };
    const { log } = await (await sandbox()).runAction(`actions/${name}`, { repositoryFolder: unpacked, env });
    expect(log).not.toMatch(/ERR_MODULE_NOT_FOUND|Cannot find|File not found|no action\.yml|Unexpected error|\n +at /);
  });
});
