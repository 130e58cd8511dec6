import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { messages, passed } from '../support/index.ts';
import { OVER_HTTP } from '../support/stores.ts';
import { slowTest } from '../support/tiers.ts';
import { ACTION, BASE, DEPENDENCY_BYTES, describeEngine, FILES_OUT, OBJECT_BYTES } from './project.ts';
import { outcome, project, PULL_REQUEST, VERSIONS } from './project.ts';

const step = (id, inputs) => ({ id, uses: `$/${ACTION}`, with: { network: 'none', ...inputs } });
const outcomes = ({ steps }) => steps.filter(({ stage }) => stage === 'main').map(outcome);

for (const version of VERSIONS) {
  describeEngine('cache: layers', { version }, (engine) => {
    test('moves only what has changed, and only what the build needs', async () => {
      const cacheProtocol = version === 'new' ? 'v2' : 'v1';
      const { box, build, entries } = await project(engine(), { cacheProtocol, ...OVER_HTTP });
      const first = await build();
      expect(outcome(first)).toBe('miss 0/6');
      expect([first.annotations, first.steps.map(({ stage, outcome }) => `${stage} ${outcome}`)]).toEqual([
        [],
        expect.not.arrayContaining(['post success']),
      ]);
      expect(
        entries()
          .map(({ key }) => key.split('-')[3])
          .sort(),
      ).toEqual(['index', 'layer', 'layer', 'layer', 'pack']);
      expect(readdirSync(box.folders.temp).filter((name) => name.startsWith('pitcrew-docker'))).toEqual([]);

      const same = await build();
      expect([outcome(same), same.up]).toEqual(['hit 6/6', 0]);
      // A buildx before 0.26 cannot log in to the action's registry, and gets all layers through a folder.
      const isOnDemand = version === 'new';
      expect(same.down < 5000).toBe(isOnDemand);

      const changed = await build({ files: { 'source.txt': 's2' }, with: FILES_OUT });
      expect([outcome(changed), box.read('out/app')]).toEqual(['partial 3/6', 'd1 s2']);
      expect(changed.up).toBeGreaterThan(OBJECT_BYTES);
      expect(changed.up).toBeLessThan(OBJECT_BYTES + 10_000);
      expect(changed.log).toMatch(/#(\d+) \[dependencies 2\/2\] RUN head.*(\n.*)*\n#\1 CACHED/);
      expect(changed.summary).toMatch(/3 of 6 steps.*\[build 1\/2\] COPY source.txt.*1\.1 MiB</);
      expect(changed.summary).toMatch(isOnDemand ? /2\.\d MiB</ : /3\.\d MiB</);

      const output = await build({ files: { 'source.txt': 's2' }, with: FILES_OUT });
      expect([outcome(output), box.read('out/app'), output.up]).toEqual(['hit 6/6', 'd1 s2', 0]);
      expect(output.down < 10_000).toBe(isOnDemand);

      // The earlier stages have come through two exports that never loaded them.
      expect(outcome(await build({ files: { 'source.txt': 's3' } }))).toBe('partial 3/6');
    });
  });
}

describeEngine('scopes', {}, (engine) => {
  test("a pull request starts from the default branch's layers, and leaves them alone", async () => {
    const { build, entries } = await project(engine());
    await build();
    const request = { ...PULL_REQUEST, files: { 'source.txt': 'pull' } };
    const first = await build(request);
    expect(outcome(first)).toBe('partial 3/6');
    expect(first.up).toBeLessThan(DEPENDENCY_BYTES);
    expect(outcome(await build(request))).toBe('hit 6/6');
    expect(entries('index').map(({ ref }) => ref)).toEqual(['refs/heads/main', 'refs/pull/1/merge']);
    expect(outcome(await build())).toBe('hit 6/6');
  });

  test('images, targets and builds that differ in arguments keep their own caches, and share layers', async () => {
    const { box, jobOptions, entries } = await project(engine());
    const files = { 'other.Dockerfile': `${BASE}ARG KIND\nRUN echo $KIND > /kind` };
    const steps = [
      step('app', {}),
      step('target', { target: 'dependencies' }),
      step('a', { file: 'other.Dockerfile', 'build-args': 'KIND=a' }),
      step('b', { file: 'other.Dockerfile', 'build-args': 'KIND=b' }),
    ];
    await engine().reset();
    passed(await box.runSteps(steps, jobOptions({ files })));
    // busybox, the dependencies and the object, once each.
    expect([entries('index').length, entries('layer').length]).toEqual([4, 3]);
    await engine().reset();
    const again = passed(await box.runSteps(steps, jobOptions({ files })));
    expect(outcomes(again)).toEqual(['hit 6/6', 'hit 3/3', 'hit 2/2', 'hit 2/2']);
    expect(again.annotations).toEqual([]);
  });

  slowTest.each([
    ['free', 'This step now answers there too'],
    ['taken', 'so every step runs'],
  ])("a builder that is kept asks for a layer at an earlier job's address, which is %s", async (port, said) => {
    const { box, jobOptions, build } = await project(engine());
    await build();
    // A full hit fetches no layer, and leaves the builder with this job's address for them.
    const [, earlier] = /ref=127\.0\.0\.1:(\d+)/.exec((await build()).log);
    const other = createServer((_, response) => response.writeHead(403).end());
    if (port === 'taken') await once(other.listen(Number(earlier), '127.0.0.1'), 'listening');
    const steps = [step('target', { target: 'dependencies', tags: 'kept' }), { run: 'docker image inspect kept' }];
    const result = await box.runSteps(steps, jobOptions()).finally(() => other.close());
    expect(passed(result).log).toContain(said);
  });

  slowTest('matrix variants that build at the same time keep their own caches', async () => {
    const { box, jobOptions, build } = await project(engine());
    const variant = (name) => ({ contexts: { matrix: { name } }, files: { 'source.txt': name } });
    const run = (name, index) =>
      box.runAction(ACTION, {
        ...jobOptions({ ...variant(name), permissions: { actions: 'write' } }),
        root: path.join(box.directory, `machine-${index}`),
        with: { network: 'none' },
      });
    await engine().reset();
    const results = await Promise.all(['a', 'b', 'a'].map(run));
    expect(results.map(passed).flatMap(({ annotations }) => annotations)).toEqual([]);
    for (const name of ['a', 'b']) expect(outcome(await build(variant(name)))).toBe('hit 6/6');
  });

  slowTest('over cache-max-size, the slow step is kept and the larger quick one is not', async () => {
    const { build, newestIndex } = await project(engine());
    const Dockerfile = `${BASE}
      FROM base AS quick
      RUN head -c 1000000 /dev/urandom > /quick
      FROM base AS slow
      RUN --mount=from=quick,target=/quick head -c 900000 /dev/urandom > /slow && sleep 3`;
    const result = await build({ files: { Dockerfile }, with: { 'cache-max-size': '2500KB' } });
    expect(messages(result, 'warning')).toEqual([expect.stringMatching(/more than the cache-max-size of 2.4 MiB/)]);
    const large = newestIndex().layers.filter(({ descriptor: { size } }) => size >= 900_000 && size < 1_010_000);
    expect(large.map(({ descriptor, buildMs }) => [descriptor.size < 1_000_000, buildMs >= 3000])).toEqual([
      [true, true],
    ]);
  });

  slowTest('cache-export: min keeps only the layers of the image, and no-cache runs every step', async () => {
    const { build, newestIndex } = await project(engine());
    await build({ with: { 'cache-export': 'min' } });
    expect(newestIndex().layers).toHaveLength(1);
    const fresh = await build({ with: { 'no-cache': true } });
    expect([outcome(fresh), newestIndex().layers.length]).toEqual(['miss 0/6', 6]);
    // An index, and no layer.
    expect(fresh.down).toBeLessThan(5000);
  });
});

describeEngine('a builder on another network', { ownNetwork: true }, (engine) => {
  slowTest('gets the layers through a folder, and a damaged one is rebuilt', async () => {
    const { box, build, damage, layerOf } = await project(engine());
    expect((await build()).annotations).toEqual([]);
    const same = await build();
    expect([outcome(same), same.up]).toEqual(['hit 6/6', 0]);
    expect(same.log).toContain('all cached layers are downloaded first');

    const changed = await build({ files: { 'source.txt': 's2' } });
    expect(outcome(changed)).toBe('partial 3/6');
    expect(changed.up).toBeLessThan(OBJECT_BYTES + 10_000);

    damage(layerOf(DEPENDENCY_BYTES));
    expect(outcome(await build({ files: { 'source.txt': 's3' }, with: FILES_OUT }))).toBe('damaged 2/6');
    expect(existsSync(box.path('out/app'))).toBe(true);
  });
});
