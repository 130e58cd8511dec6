// What one job, ref or release leaves in the cache for another.
import { expect, test } from '@jest/globals';
import { allReleasedBundles } from '../support/released.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { slowTest } from '../support/tiers.ts';
import {
  BASE,
  describeEngine,
  DOCKERFILE,
  FILES_OUT,
  manifestOf,
  outcome,
  project,
  PULL_REQUEST,
  WAIT_FOR_MOUNT,
} from './project.ts';

const releases = await allReleasedBundles();

// The last stage reports what its mount has seen, and depends on a file of its own.
const WITH_MOUNT = `${BASE}COPY source.txt /
RUN --mount=type=cache,target=/store ${WAIT_FOR_MOUNT}; touch /store/$(cat source.txt); ls /store | xargs > /found
FROM scratch
COPY --from=base /found /`;

describeEngine('jobs that build one Dockerfile', {}, (engine) => {
  test('`publish` ships what `test` built, although it has an older index and `lint` a newer one', async () => {
    const { box, build } = await project(engine());
    const run = (job, source, inputs) =>
      build({ files: { 'source.txt': source }, with: { ...FILES_OUT, tags: job, ...inputs } });
    await run('publish', 's1');
    await run('test', 's2', { target: 'build' });
    const tested = box.read('out/object');
    await run('lint', 's2', { target: 'base' });
    const Dockerfile = `${DOCKERFILE}COPY --from=build /object /`;
    const published = await build({
      files: { Dockerfile, 'source.txt': 's2' },
      with: { ...FILES_OUT, tags: 'publish' },
    });
    expect([outcome(published), box.read('out/object') === tested]).toEqual(['partial 5/7', true]);
  });

  slowTest("a pull request's own index does not hide the default branch's newer one", async () => {
    const { build } = await project(engine());
    await build(PULL_REQUEST);
    const files = { 'dependencies.txt': 'd2' };
    await build({ files });
    expect(outcome(await build({ ...PULL_REQUEST, files }))).toBe('hit 6/6');
  });

  slowTest("a mount gets what other jobs and refs have added since, and keeps the job's own files", async () => {
    const { box, build } = await project(engine());
    const run = async (source, tags, options) => {
      await build({
        ...options,
        files: { Dockerfile: WITH_MOUNT, 'source.txt': source },
        with: { ...FILES_OUT, tags },
      });
      return box.read('out/found').trim();
    };
    await run('a', 'publish', PULL_REQUEST);
    expect(await run('b', 'test')).toBe('b');
    expect(await run('c', 'publish', PULL_REQUEST)).toBe('a b c');
  });

  slowTest('layers that the cache holds in zstd are pushed in gzip', async () => {
    const { build, newestIndex } = await project(engine());
    const image = `${await engine().startRegistry()}/compressed`;
    const push = async (target) => {
      const result = await build({ with: { target, tags: `${image}:1`, push: true, provenance: false } });
      const { layers } = await manifestOf(`${image}:1`);
      expect(layers.filter(({ mediaType }) => !mediaType.endsWith('gzip'))).toEqual([]);
      return outcome(result);
    };
    await push('');
    expect(newestIndex().layers.filter(({ descriptor }) => descriptor.mediaType.endsWith('zstd'))).toHaveLength(5);
    expect(await push('build')).toBe('hit 5/5');
  });

  slowTest('a base image in zstd keeps its layers', async () => {
    const { build } = await project(engine());
    const registry = await engine().startRegistry();
    const outputs = `type=registry,name=${registry}/zstd:base,compression=zstd,oci-mediatypes=true`;
    await build({ with: { target: 'base', outputs, provenance: false, cache: 'none' } });
    const [baseLayer] = (await manifestOf(`${registry}/zstd:base`)).layers;
    const Dockerfile = `FROM scratch AS files\nCOPY *.txt /\nFROM ${registry}/zstd:base\nCOPY --from=files /source.txt /`;
    for (const source of ['s1', 's2']) {
      const tags = `${registry}/zstd:${source}`;
      await build({ files: { Dockerfile, 'source.txt': source }, with: { tags, push: true, provenance: false } });
      const [first, second] = (await manifestOf(tags)).layers;
      expect([first.digest, second.mediaType]).toEqual([baseLayer.digest, expect.stringMatching(/gzip$/)]);
    }
  });

  slowTest(
    'a tag, the merge queue and `save: false` read the cache and save nothing, unless `save` is true',
    async () => {
      const { build, entries } = await project(engine());
      const commit = (source, github, inputs) =>
        build({ github, files: { Dockerfile: WITH_MOUNT, 'source.txt': source }, with: inputs });
      await commit('a');
      const before = entries().length;
      const tag = { ref: 'refs/tags/v1' };
      const named = { cache: 'layers' };
      const queue = { event_name: 'merge_group', ref: 'refs/heads/gh-readonly-queue/main/pr-1' };
      for (const [github, inputs] of [[tag, named], [queue], [undefined, { save: false }]]) {
        const result = await commit('b', github, inputs);
        expect([outcome(result), entries().length]).toEqual(['partial 1/4', before]);
        expect(result.log).toContain('This action saves nothing to the cache');
      }
      await commit('b', tag, { ...named, save: true });
      expect(entries('index').at(-1).ref).toBe(tag.ref);
    },
  );

  test('a release job gets no layer and no mount, unless its workflow names the cache', async () => {
    const { box, build } = await project(engine());
    const commit = (source, github, inputs) =>
      build({ github, files: { Dockerfile: WITH_MOUNT, 'source.txt': source }, with: { ...FILES_OUT, ...inputs } });
    await commit('a');
    const tag = { ref: 'refs/tags/v1' };
    const release = await commit('b', tag);
    expect([outcome(release), box.read('out/found'), box.services.traffic.calls()]).toEqual(['miss 0/4', 'b\n', []]);
    expect(release.log).toMatch(/No cache is used on a tag.*"cache: layers"/);
    const named = await commit('b', tag, { cache: 'layers' });
    expect([outcome(named), box.read('out/found')]).toEqual(['partial 1/4', 'a b\n']);
  });

  (releases.every(({ folder }) => folder) ? test : test.skip).each(releases)(
    'the layers and mounts that $commit stored are used',
    async ({ folder }) => {
      const { box, build } = await project(engine(), ON_GITHUB);
      const commit = (source, options) =>
        build({ ...options, files: { Dockerfile: WITH_MOUNT, 'source.txt': source }, with: FILES_OUT });
      await commit('a', { repositoryFolder: folder });
      expect(outcome(await commit('a', PULL_REQUEST))).toBe('hit 4/4');
      const changed = await commit('b');
      expect([outcome(changed), changed.annotations, box.read('out/found')]).toEqual(['partial 1/4', [], 'a b\n']);
    },
  );
});
