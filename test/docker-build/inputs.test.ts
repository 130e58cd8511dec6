import { readdirSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { Repository } from '../support/git-repository.ts';
import { messages, passed, sandbox } from '../support/index.ts';
import { slowTest } from '../support/tiers.ts';
import { ACTION, BASE, describeEngine, FILES_OUT, onServer, outcome, project, VERSIONS } from './project.ts';

test.each([
  [{ cache: 'gah' }, 'Input "cache" is "gah": expected one of auto, layers, gha, registry, none.'],
  [{ cache: 'registry' }, 'that needs "tags" or "cache-repository"'],
  [{ push: true }, 'Input "push" is "true": that needs "tags".'],
  [{ context: 'app' }, 'Input "context" is "app": there is no such folder.'],
  [{ context: '.', file: 'Other' }, 'Input "file" is "Other": there is no such file.'],
  [{ file: 'wide' }, 'wide is UTF-16 or UTF-32, which BuildKit cannot read. Save it as UTF-8.'],
  [{ 'secret-files': 'key' }, 'item 1 is not id=path'],
  [{ secrets: 'key=first line\nsecond line' }, 'Input "secrets" is set: item 2 is not id=value. Put double quotes'],
])('%j is refused before any work', async (inputs, message) => {
  const box = await sandbox();
  const env = { DOCKER_HOST: `unix://${path.join(box.directory, 'none.sock')}` };
  const files = { Dockerfile: 'FROM scratch', wide: Buffer.from('\ufeffFROM scratch', 'utf16le') };
  const result = await box.runAction(ACTION, { with: inputs, env, files });
  expect(messages(result, 'error')).toEqual([expect.stringContaining(message)]);
  expect(box.services.traffic.calls()).toEqual([]);
});

for (const version of VERSIONS) {
  describeEngine('the inputs of docker/build-push-action', { version }, (engine) => {
    test('values arrive byte for byte, and secrets are in no argument or log', async () => {
      const { box, build } = await project(engine());
      const json = '{"a":["x","y"], "b":"$HOME"},#1';
      const Dockerfile = `${BASE}ARG JSON LINES
        RUN --mount=type=secret,id=key --mount=type=secret,id=variable --mount=type=secret,id=file --mount=from=more,target=/more \\
          mkdir /out; cd /out; printf %s "$JSON" > json; printf %s "$LINES" > lines; cat /more/file > more; \\
          cat /run/secrets/key /run/secrets/variable; cd /run/secrets; cat key variable file | md5sum > /out/secrets
        FROM scratch
        COPY --from=base /out /`;
      const result = await build({
        files: { Dockerfile, 'a,b': 'filed', 'more/file': 'more' },
        env: { VARIABLE: 'from-a-variable' },
        with: {
          ...FILES_OUT,
          'build-args': `JSON=${json}\r\n\r\n"LINES=one ""1""\n two "`,
          'build-contexts': 'more=./more',
          secrets: '"key=top-secret\nsecond=line \n"\nempty=',
          'secret-envs': 'variable=VARIABLE',
          'secret-files': 'file=a,b',
        },
      });
      expect(['json', 'lines', 'more'].map((name) => box.read('out', name))).toEqual([json, 'one "1"\n two ', 'more']);
      expect(box.read('out/secrets')).toContain(
        createHash('md5').update('top-secret\nsecond=line \nfrom-a-variablefiled').digest('hex'),
      );
      expect(messages(result, 'warning')).toEqual(['The build secret "empty" is left out: it is empty.']);
      const log = result.log.slice(result.log.indexOf('--builder='));
      expect(log).toMatch(/--secret=id=key,env=\w+\n/);
      expect(log + result.summary).not.toMatch(/top-secret|second=line|from-a-variable/);
    });

    test('pushes several tags and platforms with labels and provenance, and loads an image', async () => {
      const { build } = await project(engine());
      const registry = await engine().startRegistry();
      const get = async (resource) => {
        const accept = 'application/vnd.oci.image.index.v1+json, application/vnd.oci.image.manifest.v1+json';
        return (await fetch(`http://${registry}/v2/app/${resource}`, { headers: { accept } })).json();
      };
      const files = { Dockerfile: 'FROM scratch\nCOPY source.txt /' };
      const inputs = { tags: `${registry}/app:1, ${registry}/app:2`, platforms: 'linux/amd64,linux/arm64', push: true };
      const { outputs } = await build({ files, with: { ...inputs, labels: 'note=a, "b"', annotations: 'title=T' } });
      expect((await get('tags/list')).tags.sort()).toEqual(['1', '2']);
      const { manifests } = await get(`manifests/${outputs.digest}`);
      expect(manifests.map(({ platform }) => platform.architecture)).toEqual(['amd64', 'arm64', 'unknown', 'unknown']);
      const [image, , attestation] = await Promise.all(manifests.map(({ digest }) => get(`manifests/${digest}`)));
      expect([image.annotations.title, (await get(`blobs/${image.config.digest}`)).config.Labels.note]).toEqual([
        'T',
        'a, "b"',
      ]);
      expect(JSON.stringify(await get(`blobs/${attestation.layers[0].digest}`))).toContain(
        '/actions/runs/1/attempts/1',
      );
      expect(JSON.parse(outputs.metadata)['containerimage.digest']).toBe(outputs.digest);

      // What the engine's builder has pushed can be run without a pull.
      await build({ with: { target: 'base', push: true, tags: `${registry}/shell` } });
      expect(
        await engine().docker(
          'run',
          '--rm',
          '--network=none',
          '--pull=never',
          `${registry}/shell`,
          '/bin/sh',
          '-c',
          'echo 1',
        ),
      ).toBe('1\n');

      const loaded = await build({ with: { target: 'dependencies', load: true, tags: 'loaded' } });
      const command = ['--rm', '--network=none', loaded.outputs.imageid, '/bin/sh', '-c', 'cat dependencies.txt'];
      expect(await engine().docker('run', ...command)).toBe('d1 ');
    });
  });
}

describeEngine('the context', {}, (engine) => {
  const files = { Dockerfile: 'FROM scratch\nCOPY . /', '.dockerignore': 'busybox' };
  const COMMITTED = ['.dockerignore', 'Dockerfile', 'busybox', 'dependencies.txt', 'source.txt'];
  const before = [{ run: 'echo A=made-up-value > .env; echo made-up-key > key; echo changed > source.txt' }];
  const inputs = { ...FILES_OUT, 'secret-files': 'key=key' };
  const copied = (box) => [readdirSync(box.path('out')).sort(), box.read('out/source.txt')];

  test('is by default the commit, whatever earlier steps wrote, and needs no checkout', async () => {
    const made = await project(engine());
    const { box, build } = made;
    const commit = await onServer(made, files);
    expect((await build({ ...commit, before, with: inputs })).annotations).toEqual([]);
    expect(copied(box)).toEqual([COMMITTED, 's1']);

    await engine().reset();
    expect(outcome(passed(await box.runAction(ACTION, { github: commit.github, with: FILES_OUT })))).toBe('hit 1/1');

    await build({ ...commit, before, with: { ...FILES_OUT, context: '.' } });
    expect(copied(box)).toEqual([expect.arrayContaining(['.env', '.git', 'key']), 'changed\n']);
  });

  test('is the commit in a local run too, which has no server', async () => {
    const { box, build } = await project(engine());
    const prepare = ({ workspace }) => new Repository(workspace).commit();
    await build({ files, prepare, before, with: inputs });
    expect(copied(box)).toEqual([COMMITTED, 's1']);
  });

  test('is named as the cause when the build lacks a file that a step wrote', async () => {
    const made = await project(engine());
    const commit = await onServer(made, { Dockerfile: 'FROM scratch\nCOPY dist /' });
    const result = await made.attempt({ ...commit, before: [{ run: 'mkdir dist' }] });
    expect(messages(result, 'error')).toEqual([expect.stringMatching(/"\/dist": not found.*set "context: \."/s)]);
  });

  test('a Dockerfile with no steps has nothing to cache', async () => {
    const { build } = await project(engine());
    const result = await build({ files: { Dockerfile: 'FROM scratch\nLABEL a=b' } });
    expect([outcome(result), result.summary]).toEqual(['hit 0/0', expect.stringContaining('nothing to cache')]);
  });

  slowTest('may have its Dockerfile at an address', async () => {
    const { box, build } = await project(engine());
    await using server = createServer((_, response) => response.end('FROM scratch\nCOPY source.txt /remote'));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await build({ with: { ...FILES_OUT, context: '.', file: `http://127.0.0.1:${server.address().port}/Dockerfile` } });
    expect(box.read('out/remote')).toBe('s1');
  });

  slowTest("a Dockerfile's checks become annotations, and `call` builds nothing", async () => {
    const { attempt, build, entries } = await project(engine());
    const files = { 'app/Dockerfile': '# A comment\nFROM scratch as odd\nCOPY Dockerfile /' };
    const checked = await attempt({ files, with: { context: 'app', call: 'check' } });
    expect([checked.outcome, entries()]).toEqual(['failure', []]);
    expect(checked.log).toContain('FromAsCasing');
    expect((await build({ files, with: { context: 'app' } })).annotations).toMatchObject([
      { level: 'warning', file: 'app/Dockerfile', line: 2, message: expect.stringContaining('FromAsCasing') },
    ]);
  });
});
