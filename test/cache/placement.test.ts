// What a restore must leave alone, and what it must do without.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { Header } from '@pitcrew/vendor/tar';
import { canFillDisks as canMount } from '../faults/full-disk.ts';
import { describeWith } from '../support/index.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { actionsCache, cluster, NOBODY, pitcrew } from './machines.ts';

const ours = pitcrew();

/** Members are written as "folder/", "file", "link -> target" and "hard => original". */
function archiveOf(members) {
  const blocks = members.map((member) => {
    const [name, arrow, linkpath] = member.split(' ');
    const type = { '->': 'SymbolicLink', '=>': 'Link' }[arrow] ?? (name.endsWith('/') ? 'Directory' : 'File');
    const block = Buffer.alloc(512);
    new Header({ path: name, type, linkpath, size: 0, mode: 0o755, mtime: new Date(0) }).encode(block);
    return block;
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

describeWith(process.platform === 'linux')('a restore', () => {
  test.each([
    ['beside the path', ['data/', 'data/a', 'other'], 'miss'],
    ['behind ".."', ['data/', 'data/../outside/file'], 'miss'],
    ['behind a link of its own', ['data/', 'data/link -> ../outside', 'data/link/file'], 'miss'],
    ['behind two links', ['data/', 'data/a -> b', 'data/b -> ..', 'data/a/outside/file'], 'miss'],
    ['behind the path itself as a link', ['data -> outside', 'data/file'], 'miss'],
    ['that is a hard link to a file outside', ['data/', 'data/hard => outside/file'], 'miss'],
    ['that is a hard link to a file that it lacks', ['data/', 'data/hard => data/there/file'], 'damaged'],
    ['behind a link on the disk', ['data/there/file'], 'hit'],
    ['over a link of its own', ['data/', 'data/link -> ../outside/file', 'data/link'], 'hit'],
  ])('writes nothing outside for a member %s', async (_, members, result) => {
    const { box, machine } = await cluster();
    const job = await machine();
    await job.sh('mkdir data outside; echo mine > outside/file; ln -s ../outside data/there');
    await job.save(ours, 'data');
    const { cache } = box.services;
    writeFileSync(cache.file(cache.entries()[0]), archiveOf(members));
    const watched = result === 'hit' ? 'outside' : '.';
    const before = await job.list(watched);
    expect((await job.restore(ours, 'data')).outputs['cache-result']).toBe(result);
    expect(await job.list(watched)).toEqual(before);
  });

  test('writes nothing through a link of the entry, although a wildcard matches the member', async () => {
    const { box, machine } = await cluster();
    const job = await machine();
    await job.sh('mkdir data outside');
    await job.save(ours, 'data/**');
    const { cache } = box.services;
    writeFileSync(cache.file(cache.entries()[0]), archiveOf(['data/', 'data/link -> ../outside', 'data/link/file']));
    expect((await job.restore(ours, 'data/**')).outputs['cache-result']).toBe('miss');
    expect(await job.sh('find data outside')).toBe('data\noutside\n');
  });

  test('explains an entry that can be read in two ways, and the next save heals it', async () => {
    const { machine } = await cluster(ON_GITHUB);
    const paths = '~/.cache/pip\n~/pip';
    const make = 'mkdir -p ~/.cache/pip; echo x > ~/.cache/pip/file';
    const host = await machine();
    await host.sh(make);
    await host.save(actionsCache, paths);

    const container = await machine({ layout: 'container' });
    const { outputs, log } = await container.restore(ours, paths);
    expect(outputs['cache-result']).toBe('miss');
    expect(log).toMatch(/key is not used: it holds \.\.\/\.\.\/\.\.\/\.cache\/pip/);
    await container.sh(make);
    await container.save(ours, paths);
    const next = await machine({ layout: 'self-hosted' });
    expect((await next.restore(ours, paths)).outputs['cache-result']).toBe('hit');
    expect(await next.sh('cat ~/.cache/pip/file')).toBe('x\n');
  });

  test('keeps a folder with files where the entry has a link or a file, and follows a link to the path', async () => {
    const { machine } = await cluster();
    const saver = await machine();
    await saver.sh('mkdir -p d/v1; ln -s v1 d/current; echo x > d/file; echo new > d/v1/x');
    await saver.save(ours, 'd');
    const job = await machine();
    await job.sh('mkdir -p real/current real/file; ln -s real d; echo mine | tee real/current/x real/file/x');
    const { outputs, log } = await job.restore(ours, 'd');
    expect(outputs['cache-result']).toBe('hit');
    expect(log).toMatch(/::warning::Kept 2 folders .*d\/current/);
    expect(await job.sh('cat real/current/x real/file/x real/v1/x')).toBe('mine\nmine\nnew\n');
  });

  test('needs neither tar nor zstd, whichever compression the entry has', async () => {
    const { box, machine } = await cluster();
    const bare = { env: { PATH: path.join(box.directory, 'bin') } };
    for (const [key, from, to] of [
      ['zstd', {}, bare],
      ['gzip', bare, {}],
    ]) {
      const saver = await machine(from);
      await saver.sh(`mkdir data; echo ${key} > data/file`);
      await saver.save(ours, 'data', key);
      const job = await machine(to);
      expect((await job.restore(ours, 'data', key)).outputs['cache-result']).toBe('hit');
      expect(await job.sh('cat data/file')).toBe(`${key}\n`);
    }
  });
});

describeWith(canMount)('a restore that fails', () => {
  test('half-way through moving puts back what was there', async () => {
    const { machine } = await cluster();
    const saver = await machine();
    await saver.sh('mkdir -p data/a data/z; echo new | tee data/a/1 data/a/2 data/b data/z/1');
    await saver.save(ours, 'data');
    const job = await machine({ uid: NOBODY });
    await job.sh('mkdir -p data/a; echo old > data/a/1; chmod 555 data/a');
    mkdirSync(path.join(job.workspace, 'data/z'));
    const before = await job.list('data', { times: false });
    expect((await job.restore(ours, 'data')).outputs['cache-result']).toBe('unavailable');
    expect(await job.list('data', { times: false })).toEqual(before);
  });

  test('on a full disk, in any thread, leaves nothing, and with room all threads write their files', async () => {
    const { machine } = await cluster();
    const saver = await machine();
    await saver.sh('mkdir data; seq 1500000 | split -a 3 -l 500 - data/');
    const sum = await saver.sh('cat data/* | cksum');
    await saver.save(ours, 'data');
    const full = await machine({ mounts: { workspace: '10m' } });
    const { outputs, log } = await full.restore(ours, 'data');
    expect({ result: outputs['cache-result'], left: await full.sh('ls -A') }).toEqual({
      result: 'unavailable',
      left: '',
    });
    expect(log).toContain('no space left');
    const roomy = await machine();
    await roomy.restore(ours, 'data');
    expect(await roomy.sh('cat data/* | cksum')).toBe(sum);
  });
});
