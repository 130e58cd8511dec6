// The two set-ups of hosted Ubuntu: the classic image store alone, and with a builder on a bridge.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from '@pitcrew/vendor/yaml';
import { messages, passed } from '../support/index.ts';
import { SLOW, slowTest } from '../support/tiers.ts';
import { ACTION, BASE, builderTools, DEPENDENCY_BYTES, describeEngine, FILES_OUT, manifestOf } from './project.ts';
import { OBJECT_BYTES, onServer, outcome, project, VERSIONS, WAIT_FOR_MOUNT } from './project.ts';

const container = await builderTools();
const DOWN = { on: 'cache', status: 503, headers: { 'retry-after': '0' } };

const WITH_MOUNT = `${BASE}COPY dependencies.txt /
RUN --mount=type=cache,target=/store,uid=7 ${WAIT_FOR_MOUNT}; cat dependencies.txt >> /store/log; cat /store/log > /found
FROM scratch
COPY --from=base /found /`;

function withoutSetUp(engine, isOnDemand) {
  const inImage = (name, file) =>
    engine().docker('run', '--rm', '--network=none', '--pull=never', name, '/bin/sh', '-c', `cat ${file}`);
  const pushes = (name) => engine().registryLog().split(`"PUT /v2/${name}/manifests/1 `).length - 1;

  test("one builder is created for a job's builds, and does not show in their results", async () => {
    const { box, build, jobOptions } = await project(engine());
    const { registry, builderImage, docker } = engine();
    const step = (inputs) => ({
      uses: `$/${ACTION}`,
      with: { network: 'none', 'builder-image': builderImage, ...inputs },
    });
    const tags = `${registry}/app:1`;
    const push = { tags, push: true, target: 'build', annotations: 'manifest:title=T' };
    const first = passed(await box.runSteps([step({ tags: 'kept' }), step(push)], jobOptions()));
    expect([first.annotations, first.log.match(/Removed the builder/g).length]).toEqual([[], 1]);
    expect(await docker('images', '--quiet', 'kept')).not.toBe('');

    const changed = await build({ files: { 'source.txt': 's2' }, with: push });
    expect([outcome(changed), await inImage(tags, 'app')]).toEqual(['partial 3/5', 'd1 s2']);
    const { mediaType, layers, config, digest } = await manifestOf(tags);
    expect(mediaType).toBe('application/vnd.docker.distribution.manifest.v2+json');
    expect(layers.filter((layer) => !layer.mediaType.endsWith('gzip'))).toEqual([]);
    expect(changed.outputs).toMatchObject({ digest, imageid: config.digest });
    expect(JSON.parse(await docker('inspect', tags))[0].RepoDigests).toEqual([`${registry}/app@${digest}`]);

    const left = await Promise.all(['buildx ls', 'ps --all', 'volume ls'].map((words) => docker(...words.split(' '))));
    expect(left.join('')).not.toContain('pitcrew-');
  });

  test.each([
    ['down', [DOWN], {}],
    ...(SLOW
      ? [
          ['up', [], {}],
          ['off', [], { cache: 'none' }],
        ]
      : []),
  ])('the how-to builds two platforms with the cache %s', async (name, faults, inputs) => {
    const { box, jobOptions } = await project(engine());
    const page = readFileSync('docs/how-to/multi-platform-image.md', 'utf8');
    const workflow = parse(/```yaml\n(.*?)```/s.exec(page)[1]);
    Object.assign(workflow.jobs.image.steps.at(-1).with, inputs, { 'builder-image': engine().builderImage });
    for (const fault of faults) box.services.traffic.fail(fault);
    const Dockerfile =
      'FROM --platform=$BUILDPLATFORM scratch AS build\nCOPY source.txt /\nFROM scratch\nCOPY --from=build / /';
    const IMAGE = `${engine().registry}/${name}`;
    const { sha } = passed(
      await box.runWorkflow(workflow, { files: jobOptions({ files: { Dockerfile } }).files, vars: { IMAGE } }),
    );
    const { manifests } = await manifestOf(`${IMAGE}:${sha}`);
    expect(manifests.map(({ platform }) => platform.architecture)).toEqual(['amd64', 'arm64', 'unknown', 'unknown']);
  });

  test('a base image comes from Docker when that has another than the registry, however it is named', async () => {
    const { box, build } = await project(engine());
    const { registry } = engine();
    const base = (text, flag = '') =>
      `echo ${text} > source.txt; docker buildx build --file base --tag ${registry}/base:dev ${flag} .`;
    const derive = (commands) =>
      build({
        files: {
          base: 'FROM scratch\nCOPY source.txt /',
          Dockerfile: 'ARG REGISTRY=unset TAG=dev\nFROM ${REGISTRY}/base:${TAG:-none}\nCOPY dependencies.txt /',
        },
        before: commands.map((run) => ({ run })),
        with: { ...FILES_OUT, 'build-args': `REGISTRY=${registry}` },
      });
    const pushed = await derive([base('old', '--push')]);
    expect([outcome(pushed), pushed.annotations, box.read('out/source.txt')]).toEqual(['miss 0/1', [], 'old\n']);
    const local = await derive([base('new')]);
    expect(messages(local, 'warning')).toEqual([expect.stringContaining(`the local image ${registry}/base:dev`)]);
    expect(box.read('out/source.txt')).toBe('new\n');
  });

  test('the commit is built with its cache mounts, and on an image that only Docker has', async () => {
    const made = await project(engine());
    const { box, build } = made;
    const run = async (files, options) => build({ ...(await onServer(made, files)), with: FILES_OUT, ...options });
    await run({ Dockerfile: WITH_MOUNT, 'dependencies.txt': 'a' });
    const second = await run({ Dockerfile: WITH_MOUNT, 'dependencies.txt': 'b' });
    expect([outcome(second), second.annotations, box.read('out/found')]).toEqual(['partial 1/4', [], 'ab']);

    const base = `${engine().registry}/only:local`;
    const before = [
      { run: `echo local > made; echo 'FROM scratch\nCOPY made /' | docker buildx build -f- -t ${base} .` },
    ];
    await run({ Dockerfile: `FROM ${base}\nCOPY source.txt /` }, { before });
    expect([box.read('out/made'), box.read('out/source.txt')]).toEqual(['local\n', 's1']);
  });

  slowTest('each name is pushed once when a damaged layer fails the second of them', async () => {
    const { build, damage, layerOf } = await project(engine());
    const { registry } = engine();
    const to = (names) => ({
      target: 'dependencies',
      provenance: true,
      outputs: `type=image,"name=${names}",push=true`,
    });
    // The first name's repository then has the layer, which therefore is not read for it.
    await build({ with: to(`${registry}/has:0`) });
    damage(layerOf(DEPENDENCY_BYTES));
    const result = await build({ with: to(`${registry}/has:1,${registry}/lacks:1`) });
    expect([outcome(result), pushes('has'), pushes('lacks')]).toEqual(['damaged 2/3', 1, 1]);
    // Through a folder, the damage shows before the build.
    expect(/^Already pushed.*\/has:1@/m.test(messages(result, 'warning').join('\n'))).toBe(isOnDemand);
    expect((await manifestOf(`${registry}/lacks:1`)).digest).toBe(result.outputs.digest);
  });

  slowTest('the engine takes over for a registry that only its settings let a build reach', async () => {
    const { build } = await project(engine());
    const tags = `${await engine().startRegistry(engine().gateway)}/insecure:1`;
    const result = await build({ with: { target: 'base', tags, push: true } });
    expect(messages(result, 'warning')).toEqual([expect.stringContaining('tried again on the builder "default"')]);
    expect((await manifestOf(tags)).digest).toBe(result.outputs.digest);
  });
}

function withSetUp(engine, isOnDemand) {
  slowTest('layers are fetched on demand, if buildx can log in', async () => {
    const setUp = await engine().withSetUp();
    const { build } = await project(setUp);
    const push = { tags: `${setUp.registry}/bridge:1`, push: true };
    expect((await build({ with: push })).annotations).toEqual([]);
    const same = await build({ with: push });
    expect([outcome(same), same.up]).toEqual(['hit 6/6', 0]);
    expect(same.down < 10_000).toBe(isOnDemand);
    const changed = await build({ files: { 'source.txt': 's2' }, with: push });
    expect(outcome(changed)).toBe('partial 3/6');
    expect(changed.up).toBeLessThan(OBJECT_BYTES + 10_000);
  });

  slowTest('cache mounts carry over', async () => {
    const { box, build } = await project(await engine().withSetUp());
    const commit = (text) => ({ files: { Dockerfile: WITH_MOUNT, 'dependencies.txt': text }, with: FILES_OUT });
    await build(commit('a'));
    const second = await build(commit('b'));
    expect([outcome(second), second.annotations, box.read('out/found')]).toEqual(['partial 1/4', [], 'ab']);
  });
}

for (const version of VERSIONS) {
  describeEngine('the classic image store', { version, container }, (engine) =>
    withoutSetUp(engine, version === 'new'),
  );
  describeEngine('a builder on a bridge', { version, container }, (engine) => withSetUp(engine, version === 'new'));
}
