// The same inputs give the same result as docker/build-push-action's own bundle, whose checkout PITCREW_PEERS has.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { peer } from '../bench/harness.ts';
import { Repository } from '../support/git-repository.ts';
import { serveGit } from '../support/git-server.ts';
import { passed, sandbox } from '../support/index.ts';
import { SLOW } from '../support/tiers.ts';
import { ACTION, builderTools, describeEngine, manifestOf } from './project.ts';
import { PUBLIC_BLOCKS } from './public-blocks.ts';

const PEER = 'docker/build-push-action';
const container = SLOW && peer(PEER) ? await builderTools() : undefined;
const DOWN = { on: 'cache', status: 503, headers: { 'retry-after': '0' } };
const Dockerfile = 'FROM scratch AS files\nCOPY . /\nFROM scratch\nCOPY --from=files / /app\n';
const FILES = { Dockerfile, 'deb/Dockerfile': Dockerfile, 'source.txt': 's1' };

/** Git's own files differ from one checkout to the next. */
const tidy = (names) => names.filter((name) => name && !/\.git\/./.test(name)).sort();
const listTar = (input, flags) => tidy(execFileSync('tar', [flags, '-'], { input, encoding: 'utf8' }).split('\n'));

/** What the registry has under a name: the types of all parts, the labels, the annotations and the files. */
async function describeImage(repository, reference) {
  const { mediaType, manifests, config, layers, annotations } = await manifestOf(`${repository}@${reference}`);
  if (manifests) {
    const parts = manifests.map(async ({ digest, platform }) => [platform, await describeImage(repository, digest)]);
    return { mediaType, annotations, manifests: await Promise.all(parts) };
  }
  const blob = ({ digest }) => fetch(`http://${repository.replace('/', '/v2/')}/blobs/${digest}`);
  const describeLayer = async (layer) => {
    const bytes = Buffer.from(await (await blob(layer)).arrayBuffer());
    if (layer.mediaType.endsWith('gzip')) return [layer.mediaType, listTar(bytes, '-tzf')];
    return [layer.mediaType, { hasSteps: bytes.includes('llbDefinition') }];
  };
  const labels = (await (await blob(config)).json()).config?.Labels;
  return { mediaType, annotations, labels, layers: await Promise.all(layers.map(describeLayer)) };
}

async function describeResult(engine, box, image, outputs) {
  const listed = await engine.docker('images', '--digests', '--format={{json .}}');
  const local = listed
    .split('\n')
    .filter((line) => line && !line.includes('/buildkit'))
    .map((line) => JSON.parse(line))
    .map(({ Repository, Tag, Digest, ID }) => ({
      name: `${Repository.replace(image, 'IMAGE')}:${Tag}`,
      hasDigest: Digest === outputs.digest,
      hasImageId: outputs.imageid?.includes(ID),
    }));
  const isPushed = outputs.digest && (await manifestOf(`${image}@${outputs.digest}`));
  const { tags } = await (await fetch(`http://${image.replace('/', '/v2/')}/tags/list`)).json();
  const archive = box.path('image.tar');
  return {
    outputs: ['imageid', 'digest'].filter((name) => outputs[name]),
    digestIsImageId: outputs.digest === outputs.imageid,
    local,
    tags: tags?.sort(),
    pushed: isPushed ? await describeImage(image, outputs.digest) : undefined,
    files: existsSync(box.path('out')) && tidy(readdirSync(box.path('out'), { recursive: true })),
    archive:
      existsSync(archive) &&
      execFileSync('tar', ['-xOf', archive, 'index.json'], { encoding: 'utf8' }).match(/application[^"]+/g),
  };
}

const withoutCache = (inputs) =>
  Object.fromEntries(Object.entries(inputs).filter(([name]) => !['cache-from', 'cache-to'].includes(name)));

let runs = 0;
async function run(engine, box, uses, block, { fault } = {}) {
  const image = `${engine.registry}/run${++runs}`;
  // The action's page says to delete the cache lines.
  const inputs = uses === PEER ? block(image) : { ...withoutCache(block(image)), 'builder-image': engine.builderImage };
  // A builder on the bridge cannot reach the Git server, which is on loopback.
  if (engine.job.env.BUILDX_BUILDER) inputs.context ??= '.';
  await engine.reset();
  box.services.traffic.reset();
  if (fault) box.services.traffic.fail(fault);
  const step = { id: 'build', uses: uses === PEER ? `${PEER}@v7` : uses, with: inputs };
  const env = { ...engine.job.env, DOCKER_BUILD_SUMMARY: 'false', DOCKER_BUILD_RECORD_UPLOAD: 'false' };
  const result = await box.runSteps([step], { ...engine.job, env });
  if (uses === PEER && result.outcome === 'failure') return { refusal: result.log };
  const { outputs } = passed(result).steps.find(({ id, stage }) => id === 'build' && stage === 'main');
  return describeResult(engine, box, image, outputs);
}

/** A repository whose jobs start from a checkout in which a login has left its credentials. */
async function repository(engine) {
  const { directory } = await sandbox({ shared: true });
  const origin = new Repository(path.join(directory, 'local/project.git'));
  const sha = origin.commit(FILES);
  const server = await serveGit(directory);
  function prepare({ workspace }) {
    origin.checkOut(workspace, sha);
    writeFiles(workspace, { 'gha-creds-1.json': '{}' });
  }
  const github = {
    sha,
    server_url: server.url.replace('127.0.0.1', 'localhost'),
    event: { repository: { private: false } },
  };
  const defaults = { github, prepare, actions: { [PEER]: peer(PEER) } };
  return sandbox({ shared: true, host: engine.gateway, defaults });
}

function tests(engine) {
  for (const hasSetUp of [false, true]) {
    describe(hasSetUp ? 'with a set-up step' : 'with no set-up step', () => {
      // The blocks share a cache, so most of them find layers that another has left.
      let box;
      test.each(Object.entries(PUBLIC_BLOCKS))('%s', async (_, block) => {
        box ??= await repository(engine());
        const used = hasSetUp ? await engine().withSetUp() : engine();
        let expected = await run(used, box, PEER, block);
        let given = block;
        // Only the cache lines may be what the engine's builder refuses, and those are no part of the result.
        if (expected.refusal && !hasSetUp) expected = await run(used, box, PEER, (image) => withoutCache(block(image)));
        if (expected.refusal) {
          // The engine's builder cannot do this, so the peer's users have a set-up step.
          expect([hasSetUp, expected.refusal]).toEqual([false, expect.stringMatching(/not (supported|implemented)/)]);
          given = (image) => ({ context: '.', ...block(image) });
          expected = await run(await engine().withSetUp(), box, PEER, given);
        }
        expect(await run(used, box, `$/${ACTION}`, given)).toEqual(expected);
        expect(await run(used, box, `$/${ACTION}`, given, { fault: DOWN })).toEqual(expected);
      });
    });
  }
}

describeEngine('the classic store', { container, classicStore: true }, tests);
describeEngine('the containerd store', { container, classicStore: false }, tests);
