import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { messages } from '../support/index.ts';
import { OVER_HTTP } from '../support/stores.ts';
import { slowTest } from '../support/tiers.ts';
import {
  BASE,
  DEPENDENCY_BYTES,
  describeEngine,
  FILES_OUT,
  MAY_DELETE,
  outcome,
  project,
  VERSIONS,
  DOCKERFILE,
  manifestOf,
} from './project.ts';

const source = (text) => ({ files: { 'source.txt': text }, with: FILES_OUT });
// A file that is added from an archive has the same times in every build, so its layer has the same bytes.
const FROM_ARCHIVE = {
  files: { Dockerfile: 'FROM scratch\nADD archive.tar /' },
  before: [{ run: 'tar -cf archive.tar --mtime=2020-01-01 busybox' }],
  with: FILES_OUT,
};

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

/** A registry in front of the engine's, which answers with the status that `refusal` gives, if any. */
async function unreliableRegistry(engine, refusal) {
  const target = await engine.startRegistry();
  const server = createServer((incoming, outgoing) => {
    const status = refusal();
    if (status) return outgoing.writeHead(status).end();
    const { method, headers } = incoming;
    const forwarded = request(`http://${target}${incoming.url}`, { method, headers }, (reply) =>
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
    );
    return incoming.pipe(forwarded.on('error', () => outgoing.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  servers.push(server);
  return `127.0.0.1:${server.address().port}`;
}

for (const version of VERSIONS) {
  describeEngine('a damaged layer', { version }, (engine) => {
    let registry;
    beforeAll(async () => {
      registry = await engine().startRegistry();
    });
    // buildx 0.13 has the engine repeat every push of BuildKit's, with or without a cache.
    const pushes = (name) =>
      engine()
        .registryLog()
        .match(new RegExp(`"PUT /v2/${name}/manifests/1 .*"buildkit/`, 'g')).length;

    test('that a step builds on is rebuilt, and the next run is cached', async () => {
      const { box, build, damage, layerOf } = await project(engine());
      await build();
      damage(layerOf(DEPENDENCY_BYTES));
      const repaired = await build(source('s2'));
      expect([outcome(repaired), box.read('out/app')]).toEqual(['damaged 2/6', 'd1 s2']);
      expect(messages(repaired, 'warning')).toEqual([expect.stringContaining('does not match its digest')]);
      expect(outcome(await build(source('s3')))).toBe('partial 3/6');
    });

    slowTest('that fails a push is rebuilt, and the image is pushed once', async () => {
      const { build, damage, layerOf } = await project(engine());
      const push = { target: 'dependencies', push: true, tags: `${registry}/once:1` };
      await build({ with: { ...push, push: false } });
      damage(layerOf(DEPENDENCY_BYTES));
      const pushed = await build({ with: push });
      expect([outcome(pushed), pushes('once')]).toEqual(['damaged 2/3', 1]);
      const accept = 'application/vnd.oci.image.index.v1+json';
      const reply = await fetch(`http://${registry}/v2/once/manifests/1`, { headers: { accept } });
      expect(reply.headers.get('docker-content-digest')).toBe(pushed.outputs.digest);
    });
  });
}

describeEngine('cache trouble', {}, (engine) => {
  slowTest('an evicted layer, a lost pack and a damaged index each cost a rebuild, once', async () => {
    const { box, build, damage, entries, layerOf } = await project(engine());
    const { cache } = box.services;
    await build();
    cache.delete(layerOf(DEPENDENCY_BYTES));
    expect(outcome(await build(source('s2')))).toBe('damaged 2/6');

    for (const pack of entries('pack')) rmSync(cache.file(pack));
    expect(outcome(await build(source('s3')))).toBe('damaged 1/6');

    damage(entries('index').at(-1));
    expect(outcome(await build(source('s3')))).toBe('damaged 0/6');
    expect([outcome(await build(source('s4'))), box.read('out/app')]).toEqual(['partial 3/6', 'd1 s4']);
  });

  slowTest('a layer that is rebuilt to the same bytes replaces its damaged entry', async () => {
    const { box, build, damage, entries } = await project(engine());
    const options = { ...MAY_DELETE, ...FROM_ARCHIVE };
    await build(options);
    const [broken] = entries('layer');
    damage(broken);
    expect(outcome(await build(options))).toBe('damaged 0/1');
    expect(entries('layer').map(({ key }) => key)).toEqual([expect.stringMatching(`^${broken.key}-\\w+$`)]);
    expect([outcome(await build(options)), box.read('out/busybox').length > 0]).toEqual(['hit 1/1', true]);
  });

  test('a service that is down, fails half-way or refuses to write fails no build', async () => {
    const { box, build, entries } = await project(engine(), OVER_HTTP);
    await build();
    const before = entries();
    const headers = { 'retry-after': '0' };
    const down = await build({ ...source('s2'), faults: [{ on: 'cache', status: 503, headers }] });
    expect([outcome(down), box.read('out/app')]).toEqual(['unavailable 0/6', 'd1 s2']);
    expect(messages(down, 'warning')).toEqual([expect.stringContaining('answered 503')]);

    // The first download, the index, meets a fault that does nothing.
    const faults = [
      { on: 'blob.download', times: 1 },
      { on: 'blob.download', status: 503, headers },
    ];
    const halfWay = await build({ ...source('s3'), faults });
    expect([outcome(halfWay), box.read('out/app')]).toEqual(['unavailable 0/6', 'd1 s3']);

    const readOnly = await build({ ...source('s4'), cacheMode: 'read' });
    expect([outcome(readOnly), readOnly.annotations]).toEqual(['partial 3/6', []]);

    box.services.cache.deny.write = 'the budget is spent';
    const refusalsOfBucket = box.store ? [{ on: 'blob.upload', status: 403 }] : [];
    const denied = await build({ ...source('s5'), faults: refusalsOfBucket });
    expect(messages(denied, 'warning')).toEqual([
      expect.stringMatching(box.store ? /not saved: .*s3:PutObject/ : /not saved: .*the budget is spent/),
    ]);
    expect(entries().map(({ key }) => key)).toEqual(before.map(({ key }) => key));
  });

  slowTest('a push is retried while the registry answers 429, and no step runs twice', async () => {
    const { build } = await project(engine());
    let until;
    const registry = await unreliableRegistry(engine(), () => {
      until ??= Date.now() + 4000;
      return Date.now() < until && 429;
    });
    const tags = `${registry}/busy:1`;
    const files = { Dockerfile: `${BASE}RUN echo ran$((1 + 1))` };
    const result = await build({ files, with: { tags, push: true, 'no-cache': true } });
    expect(result.log).toMatch(/Retrying in .*429/);
    expect(result.log.match(/ran2/g)).toHaveLength(1);
    expect((await manifestOf(tags)).digest).toBe(result.outputs.digest);
  });

  test('a push that is refused is not retried, and its layers are saved', async () => {
    const { attempt, build } = await project(engine());
    const registry = await unreliableRegistry(engine(), () => 403);
    const refused = await attempt({ with: { tags: `${registry}/denied:1`, push: true } });
    expect([refused.outcome, refused.log.includes('Retrying')]).toEqual(['failure', false]);
    expect(outcome(await build())).toBe('hit 6/6');
  });

  slowTest('the stages that finished before a step failed are saved', async () => {
    const { attempt, build } = await project(engine());
    const failed = await attempt({ files: { Dockerfile: DOCKERFILE.replace('RUN cat', 'RUN exit 1; cat') } });
    expect(failed.outcome).toBe('failure');
    expect(outcome(await build())).toBe('partial 3/6');
  });

  slowTest('keys that a cancelled job reserved and never filled do not keep a layer from being saved', async () => {
    const { box, build, entries } = await project(engine());
    const { cache } = box.services;
    await build(FROM_ARCHIVE);
    const [{ key, version, repository, ref }] = entries('layer');
    for (const entry of entries()) cache.delete(entry);
    cache.reserve({ github: { repository, ref } }, key, version);
    await build(FROM_ARCHIVE);
    expect(outcome(await build(FROM_ARCHIVE))).toBe('hit 1/1');
  });

  slowTest('a step that fails is run once, and named', async () => {
    const { attempt, entries } = await project(engine());
    const result = await attempt({
      files: { Dockerfile: `${BASE}RUN printf '::error::no\\n##[%s]x' warning; exit 3` },
    });
    expect(result.outcome).toBe('failure');
    expect(result.annotations.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^The build failed: process .* exit code: 3$/),
    ]);
    expect(result.log.match(/#\d+ ##\[warning\]x/g)).toHaveLength(1);
    expect(entries()).toEqual([]);
  });
});
