// Forks can read the default branch's entries, so no entry may hold a build secret.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import path from 'node:path';
import { gunzipSync, zstdDecompressSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { passed } from '../support/index.ts';
import { ON_GITHUB } from '../support/stores.ts';
import { ACTION, BASE, describeEngine, FILES_OUT, outcome, project, WAIT_FOR_MOUNT } from './project.ts';

const MAGIC = [
  [Buffer.from('1f8b08', 'hex'), gunzipSync],
  [Buffer.from('28b52ffd', 'hex'), zstdDecompressSync],
];

/** The bytes, and all that unpacks from any place in them. This owes nothing to the action's own search. */
function unpackAll(bytes, depth = 2) {
  const found = [bytes];
  for (const [magic, unpack] of depth > 0 ? MAGIC : []) {
    for (let at = bytes.indexOf(magic); at >= 0; at = bytes.indexOf(magic, at + 1)) {
      // Gzip takes what follows a stream for another one, so each possible end is tried.
      for (const end of [bytes.indexOf(magic, at + 1), bytes.indexOf(MAGIC[1][0], at + 1), bytes.length]) {
        try {
          found.push(...unpackAll(unpack(bytes.subarray(at, end < 0 ? undefined : end)), depth - 1));
          break;
        } catch {
          // Not a stream, or not its end.
        }
      }
    }
  }
  return found;
}

/** Those of the texts that are in a stored entry. */
function findStored({ services: { cache } }, texts) {
  const contents = cache.entries().flatMap((entry) => unpackAll(readFileSync(cache.file(entry))));
  return texts.filter((text) => contents.some((bytes) => bytes.includes(text)));
}

const SECRETS = ['made-up-value', 'made-up-variable', 'made-up-field', 'made-up-argument', 'made-up-password'];
const GIVEN = {
  secrets: 'value=made-up-value',
  'secret-envs': 'variable=VARIABLE',
  'secret-files': 'file=npmrc',
  'build-args': 'NPM_TOKEN=made-up-argument\nINDEX=https://me:made-up-password@example.com\nVERSION=harmless-version',
};
const JOB = { env: { VARIABLE: 'made-up-variable' } };
const NPMRC = 'registry=https://example.com\n//example.com/:_authToken=made-up-field\n';

const LEAKY = `${BASE}ARG VERSION
RUN echo $VERSION > /version
FROM base AS mounts
COPY source.txt /
RUN --mount=type=cache,target=/store --mount=type=cache,target=/dirty --mount=type=secret,id=value \\
  ${WAIT_FOR_MOUNT}; cat /store/* /dirty/* > /found; echo harmless-mount > /store/a; cp /run/secrets/value /dirty; true
FROM base AS packed
RUN --mount=type=secret,id=variable gzip < /run/secrets/variable > /a.gz
RUN echo on-top > /b
FROM base AS field
RUN --mount=type=secret,id=file sed -n 's/.*Token=//p' /run/secrets/file > /c
FROM base AS argument
ARG NPM_TOKEN
RUN echo $NPM_TOKEN > /d
FROM base AS address
ARG INDEX
RUN echo $INDEX > /e
FROM base AS careful
ARG NPM_TOKEN
RUN --mount=type=secret,id=value test $NPM_TOKEN && echo harmless-layer > /f
FROM scratch
COPY --from=mounts /found /
${['packed', 'field', 'argument', 'address', 'careful'].map((stage) => `COPY --from=${stage} /version /`).join('\n')}
`;

const ONE_LEAK = `${BASE}COPY source.txt /
RUN --mount=type=cache,target=/store --mount=type=secret,id=value cp /run/secrets/value /store; cp /store/value /`;

describeEngine('build secrets', {}, (engine) => {
  test('keep their layers and mounts out of the cache, and no others', async () => {
    const { box, build } = await project(engine(), ON_GITHUB);
    const files = { Dockerfile: LEAKY, npmrc: NPMRC };
    const first = await build({ ...JOB, files, with: { ...FILES_OUT, ...GIVEN } });
    const harmless = ['harmless-version', 'harmless-mount', 'harmless-layer'];
    expect(findStored(box, [...SECRETS, 'on-top', ...harmless])).toEqual(harmless);
    expect(first.log.match(/(?<=is not saved, because ).*/g).sort()).toEqual([
      './value holds the build secret "value".',
      'a.gz holds the build secret "variable".',
      'c holds the build secret "file".',
      'd holds the build argument NPM_TOKEN.',
      'e holds the build argument INDEX.',
    ]);
    expect(first.log).toContain('Also left out: 1 layer on top of that.');
    const temp = readdirSync(box.folders.temp, { recursive: true, withFileTypes: true }).filter((one) => one.isFile());
    expect(temp.map(({ parentPath, name }) => readFileSync(path.join(parentPath, name))).join()).not.toContain(
      'made-up',
    );

    const fork = await build({
      files: { ...files, 'source.txt': 's2' },
      with: { ...FILES_OUT, target: 'mounts', 'build-args': 'VERSION=harmless-version' },
    });
    expect([outcome(fork), fork.annotations, box.read('out/found')]).toEqual(['partial 2/4', [], 'harmless-mount\n']);
  });

  test("are also looked for by the job's later builds, which share the builder", async () => {
    const { box, jobOptions } = await project(engine(), ON_GITHUB);
    const step = (inputs) => ({ uses: `$/${ACTION}`, with: { network: 'none', ...inputs } });
    const Dockerfile = `${ONE_LEAK}\nARG AGAIN\nRUN --mount=type=cache,target=/store touch /store/$AGAIN`;
    const steps = [step({ secrets: GIVEN.secrets, cache: 'none' }), step({ 'build-args': 'AGAIN=1' })];
    await engine().reset();
    const { log } = passed(await box.runSteps(steps, jobOptions({ files: { Dockerfile } })));
    expect(findStored(box, [...SECRETS, 'source.txt'])).toEqual(['source.txt']);
    expect(log.match(/is not saved, because .*value holds/g)).toHaveLength(2);
  });

  test('of an earlier job stay out too, when the builder is kept', async () => {
    const { box, build, jobOptions } = await project(engine(), ON_GITHUB);
    const Dockerfile = `${ONE_LEAK}\nARG AGAIN\nRUN --mount=type=cache,target=/store touch /store/$AGAIN`;
    await build({ files: { Dockerfile }, with: { secrets: GIVEN.secrets } });
    const later = { ...jobOptions({ files: { Dockerfile } }), with: { network: 'none', 'build-args': 'AGAIN=1' } };
    const { log } = passed(await box.runAction(ACTION, later));
    expect(findStored(box, [...SECRETS, 'source.txt'])).toEqual(['source.txt']);
    expect(log.match(/saved, because the builder has .* whose secrets are not known/g).length).toBeGreaterThan(1);
  });

  test("are looked for before BuildKit's own back end gets any layer", async () => {
    const { box, build } = await project(engine(), ON_GITHUB);
    const run = (Dockerfile) => build({ files: { Dockerfile }, with: { cache: 'gha', secrets: GIVEN.secrets } });
    expect((await run(ONE_LEAK)).log).toContain('No layer is saved, because value holds the build secret "value".');
    expect(box.services.cache.entries()).toEqual([]);
    const careful = `${BASE}RUN --mount=type=secret,id=value wc /run/secrets/value > /size`;
    await run(careful);
    expect(outcome(await run(careful))).toBe('hit 2/2');
  });
});

describeEngine('a base image that needs a login', {}, (engine) => {
  test('is not cached in a public repository, unless the workflow names the cache', async () => {
    const { box, build } = await project(engine(), ON_GITHUB);
    const open = await engine().startRegistry();
    await build({ with: { target: 'base', tags: `${open}/base:1`, push: true, cache: 'none' } });
    const auth = btoa('me:made-up');
    await using guard = createServer((incoming, outgoing) => {
      const { method, headers, url } = incoming;
      if (headers.authorization !== `Basic ${auth}`) {
        return outgoing.writeHead(401, { 'www-authenticate': 'Basic realm="test"' }).end();
      }
      const pass = (reply) => reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
      return incoming.pipe(request(`http://${open}${url}`, { method, headers }, pass));
    });
    await once(guard.listen(0, '127.0.0.1'), 'listening');
    const closed = `127.0.0.1:${guard.address().port}`;

    async function countSaved(host, inputs) {
      for (const entry of box.services.cache.entries()) box.services.cache.delete(entry);
      await build({
        files: { Dockerfile: `FROM ${host}/base:1\nRUN --mount=type=cache,target=/store touch /store/a` },
        github: { event: { repository: { private: false } } },
        env: { DOCKER_AUTH_CONFIG: JSON.stringify({ auths: { [host]: { auth } } }) },
        with: inputs,
      });
      return box.services.cache.entries().length;
    }
    expect(await countSaved(closed)).toBe(0);
    expect(await countSaved(closed, { cache: 'layers' })).toBeGreaterThan(0);
    expect(await countSaved(open)).toBeGreaterThan(0);
  });
});

describeEngine('the registry inside the action', {}, (engine) => {
  test("refuses whoever has only buildx's arguments", async () => {
    const { build, newestIndex } = await project(engine());
    await build({ with: { target: 'base' } });
    const [{ descriptor }] = newestIndex().layers;
    let replies;
    function onEvent(event) {
      const [, host, name] = /ref=(127[^/]+)\/([^:]+):stored/.exec(JSON.stringify(event)) ?? [];
      if (!host || replies) return;
      const call = (method, resource, headers) => fetch(`http://${host}/v2/${name}/${resource}`, { method, headers });
      replies = Promise.all([
        call('GET', 'manifests/stored'),
        call('GET', 'manifests/stored', { authorization: `Basic ${btoa('pitcrew:guess')}` }),
        call('GET', `blobs/${descriptor.digest}`),
        call('POST', 'blobs/uploads/'),
        call('PUT', 'manifests/built'),
      ]);
    }
    const result = await build({ onEvent, with: { target: 'base' } });
    expect((await replies).map(({ status }) => status)).toEqual([401, 401, 403, 401, 401]);
    expect([outcome(result), result.log.includes('downloaded first')]).toEqual(['hit 1/1', false]);
  });
});
