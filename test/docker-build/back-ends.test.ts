import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { messages } from '../support/index.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { slowTest } from '../support/tiers.ts';
import { DEPENDENCY_BYTES, describeEngine, FILES_OUT, outcome, project, PULL_REQUEST, VERSIONS } from './project.ts';

for (const version of VERSIONS) {
  describeEngine("BuildKit's own back ends", { version }, (engine) => {
    test('gha caches every stage, and a damaged layer is rebuilt', async () => {
      const { box, build, damage } = await project(engine(), {
        cacheProtocol: version === 'new' ? 'v2' : 'v1',
        ...ON_GITHUB,
      });
      const commit = (text) => ({ files: { 'source.txt': text }, with: { ...FILES_OUT, cache: 'gha' } });
      const first = await build(commit('s1'));
      expect([outcome(first), first.annotations]).toEqual(['miss 0/6', []]);
      damage(box.services.cache.entries().find(({ size }) => size > DEPENDENCY_BYTES));
      expect([(await build(commit('s2'))).outputs['cache-result'], box.read('out/app')]).toEqual(['damaged', 'd1 s2']);
      expect(outcome(await build(commit('s3')))).toBe('partial 3/6');
    });

    slowTest("registry gives a pull request the default branch's layers, and a tag of its own", async () => {
      const { build } = await project(engine());
      const registry = await engine().startRegistry();
      const inputs = { cache: 'registry', tags: `${registry}/app:1` };
      const first = await build({ with: inputs });
      expect([outcome(first), first.annotations]).toEqual(['miss 0/6', []]);
      expect(outcome(await build({ ...PULL_REQUEST, files: { 'source.txt': 's2' }, with: inputs }))).toBe(
        'partial 3/6',
      );
      const { tags } = await (await fetch(`http://${registry}/v2/app/tags/list`)).json();
      expect(tags).toEqual(Array(2).fill(expect.stringMatching(/^pitcrew-docker-1-/)));
    });
  });
}

describeEngine('other caches', {}, (engine) => {
  slowTest('a back end that refuses or is not there fails no build', async () => {
    const { box, build } = await project(engine(), ON_GITHUB);
    box.services.cache.deny.write = 'read-only token';
    const denied = await build({ with: { cache: 'gha', target: 'base' } });
    expect(messages(denied, 'warning')).toEqual([expect.stringContaining('The layer cache was not saved')]);

    // The services answer every request for a registry with 404.
    const inputs = { cache: 'registry', target: 'base', 'cache-repository': `${new URL(box.services.url).host}/none` };
    expect(messages(await build({ with: inputs }), 'warning')).toEqual([expect.stringContaining('was not saved')]);
  });

  test('a leftover type=gha is named, and keeps a scope that follows a space', async () => {
    const { box, build } = await project(engine(), ON_GITHUB);
    const result = await build({ with: { target: 'base', 'cache-to': 'type=gha, scope=mine' } });
    expect(messages(result, 'warning')).toEqual([expect.stringMatching(/is off.*type=gha.*Delete "cache-to"/)]);
    expect(box.services.cache.entries().map(({ key }) => key)).toContainEqual(expect.stringMatching(/^index-mine-/));
  });

  slowTest("the user's cache-from and cache-to take the place of the default", async () => {
    const { box, build, entries } = await project(engine());
    const folder = path.join(box.directory, 'own');
    const inputs = { 'cache-from': `type=local,src=${folder}`, 'cache-to': `type=local,dest=${folder},mode=max` };
    await build({ with: inputs });
    expect(readdirSync(path.join(folder, 'blobs/sha256')).length).toBeGreaterThan(6);
    expect([outcome(await build({ with: inputs })), entries()]).toEqual(['hit 6/6', []]);
  });
});

describeEngine('an engine that cannot export a cache', { classicStore: true }, (engine) => {
  // An image that the test's own registry lacks, so that nothing is pulled from anywhere.
  const absentImage = async () => ({ 'builder-image': `${await engine().startRegistry()}/buildkit:none` });

  test('builds without a cache if no builder can be started, and the attempt is removed', async () => {
    const { box, build, entries } = await project(engine());
    const after = [{ run: 'docker buildx ls > builders' }];
    const result = await build({ with: { ...FILES_OUT, ...(await absentImage()) }, after });
    expect([outcome(result), existsSync(box.path('out/app')), entries()]).toEqual(['unavailable 0/6', true, []]);
    expect(messages(result, 'warning')).toEqual([expect.stringMatching(/cannot export a cache.*buildkit:none/)]);
    expect(box.read('builders')).toMatch(/pitcrew-\S+ +docker-container/);
    expect(await engine().docker('buildx', 'ls')).not.toContain('pitcrew-');
  });

  test('keeps its own builder for a base image that only it has', async () => {
    const { build } = await project(engine());
    const result = await build({
      files: { 'derived.Dockerfile': 'FROM my-base\nCOPY source.txt /' },
      before: [{ run: 'docker buildx build --target base --tag my-base .' }],
      with: { file: 'derived.Dockerfile', ...(await absentImage()) },
    });
    expect(messages(result, 'warning')).toEqual([expect.stringContaining('the local image my-base:latest')]);
  });
});
