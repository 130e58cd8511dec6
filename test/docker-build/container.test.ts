// The docker-container driver, beside an engine with the classic image store.
import { chmodSync, cpSync, mkdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { exec, messages, passed, sandbox } from '../support/index.ts';
import { containerTools } from './packages.ts';
import { ACTION, BASE, DEPENDENCY_BYTES, describeEngine, FILES_OUT, outcome, project, tools } from './project.ts';

const container = process.env.PITCREW_SLOW_TESTS === '1' && tools.new && (await containerTools());

/** Gives the engine a BuildKit image. buildx first asks the registry in its name, and then takes the local one. */
async function importBuildKit(engine, name) {
  const { directory } = await sandbox({ shared: true });
  const root = path.join(directory, 'root');
  const runc = `${tools.new.shared}/usr/sbin/runc`;
  cpSync(`${container.buildkit}/bin`, `${root}/usr/bin`, { recursive: true });
  cpSync(runc, `${root}/usr/bin/runc`);
  for (const file of (await exec('ldd', [runc])).match(/\/\S+/g)) cpSync(realpathSync(file), root + file);
  mkdirSync(`${root}/tmp`);
  chmodSync(`${root}/tmp`, 0o1777);
  await exec('tar', ['-cf', 'image.tar', '-C', root, '.'], { cwd: directory });
  const changes = ['--change=ENTRYPOINT ["buildkitd"]', '--change=ENV PATH=/usr/bin'];
  await engine.docker('import', ...changes, path.join(directory, 'image.tar'), name);
}

const WITH_MOUNT = `${BASE}COPY dependencies.txt /
RUN --mount=type=cache,target=/store,uid=7 sleep 0.5; cat dependencies.txt >> /store/log; cat /store/log > /found
FROM scratch
COPY --from=base /found /`;

function tests(engine) {
  let registry, image;
  beforeAll(async () => {
    registry = await engine().startRegistry();
    await importBuildKit(engine(), (image = `${registry}/buildkit:local`));
  });
  // Each job's builder is new, so it is cold without that.
  const start = () => project({ ...engine(), reset: () => undefined });
  const own = (inputs) => ({ 'builder-image': image, ...inputs });
  const inImage = (name, file) =>
    engine().docker('run', '--rm', '--network=none', name, '/bin/sh', '-c', `cat ${file}`);
  const pushes = (name) => engine().registryLog().split(`"PUT /v2/${name}/manifests/1 `).length - 1;

  test("is created once for a job's builds, gets layers on demand, pushes, loads and is removed", async () => {
    const { box, build, jobOptions } = await start();
    const step = (inputs) => ({ uses: `$/${ACTION}`, with: own({ network: 'none', ...inputs }) });
    const push = { tags: `${registry}/app:1`, push: true };
    const first = passed(await box.runSteps([step({ target: 'build', tags: 'kept' }), step(push)], jobOptions()));
    expect([first.annotations, first.log.match(/Removed the builder/g).length]).toEqual([[], 1]);
    expect([await inImage('kept', 'app'), pushes('app')]).toEqual(['d1 s1', 1]);

    const same = await build({ with: own(push) });
    expect([outcome(same), same.up, same.down < 10_000]).toEqual(['hit 6/6', 0, true]);
    const changed = await build({ files: { 'source.txt': 's2' }, with: own({ target: 'build', load: true }) });
    expect([outcome(changed), await inImage(changed.outputs.imageid, 'app')]).toEqual(['partial 3/5', 'd1 s2']);

    const left = await Promise.all(
      ['buildx ls', 'ps --all', 'volume ls'].map((words) => engine().docker(...words.split(' '))),
    );
    expect(left.join('')).not.toContain('pitcrew-');
  });

  test('carries cache mounts', async () => {
    const { box, build } = await start();
    for (const text of ['a', 'b']) {
      const files = { Dockerfile: WITH_MOUNT, 'dependencies.txt': text };
      expect((await build({ files, with: own(FILES_OUT) })).annotations).toEqual([]);
    }
    expect(box.read('out/found')).toBe('ab');
  });

  test('pushes to each name once when a damaged layer fails the second of them', async () => {
    const { build, damage, layerOf } = await start();
    const to = (names) => own({ target: 'dependencies', outputs: `type=image,"name=${names}",push=true` });
    // The first name's repository then has the layer, which therefore is not read for it.
    await build({ with: to(`${registry}/has:0`) });
    damage(layerOf(DEPENDENCY_BYTES));
    const result = await build({ with: to(`${registry}/has:1,${registry}/lacks:1`) });
    expect([outcome(result), pushes('has'), pushes('lacks')]).toEqual(['damaged 2/3', 1, 1]);
    expect(messages(result, 'warning')).toContainEqual(expect.stringMatching(/^Already pushed.*\/has:1@/));
    const headers = { accept: 'application/vnd.oci.image.index.v1+json' };
    const reply = await fetch(`http://${registry}/v2/lacks/manifests/1`, { headers });
    expect(reply.headers.get('docker-content-digest')).toBe(result.outputs.digest);
  });

  test('gives way to the engine for a base image that only that turns out to have', async () => {
    const { build } = await start();
    const result = await build({
      files: { derived: `ARG V=1\nFROM ${registry}/unpushed:$V\nCOPY source.txt /` },
      before: [{ run: `docker buildx build --target base --tag ${registry}/unpushed:1 .` }],
      with: own({ file: 'derived', tags: 'derived' }),
    });
    expect(messages(result, 'warning')).toEqual([expect.stringContaining('tried again on the builder "default"')]);
    expect([outcome(result), await inImage('derived', 'source.txt')]).toEqual(['unavailable 0/1', 's1']);
  });

  test.each([
    ['its own network', '', true],
    ["the machine's network", '--driver-opt network=host', false],
  ])('that is made beforehand on %s carries layers and mounts', async (_, option, downloadsAll) => {
    const { box, build } = await start();
    const commit = (text) => ({
      files: { Dockerfile: WITH_MOUNT, 'dependencies.txt': text },
      before: [{ run: `docker buildx create --use --name before --driver-opt image=${image} ${option}` }],
      after: [{ if: 'always()', run: 'docker buildx rm before' }],
      with: FILES_OUT,
    });
    await build(commit('a'));
    const second = await build(commit('b'));
    expect([outcome(second), second.annotations, box.read('out/found')]).toEqual(['partial 1/4', [], 'ab']);
    expect(second.log.includes('all cached layers are downloaded first')).toBe(downloadsAll);
  });
}

for (const version of ['new', 'old']) {
  const title = 'a builder in a container';
  if (container) describeEngine(title, { version, classicStore: true, init: container.init }, tests);
  else describe.skip(`${title}, with PITCREW_SLOW_TESTS=1`, () => tests());
}
