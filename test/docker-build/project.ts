// A small project, and jobs that build it on a cold builder.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll } from '@jest/globals';
import { writeFiles } from '@pitcrew/local/testing';
import { Repository } from '../support/git-repository.ts';
import { serveGit } from '../support/git-server.ts';
import { describeWith, passed } from '../support/index.ts';
import { githubSandbox } from '../support/openapi.ts';
import { SLOW } from '../support/tiers.ts';
import { startEngine } from './engine.ts';
import { startHostedEngine } from './hosted.ts';
import { containerTools, dockerTools, SUITES } from './packages.ts';

export const ACTION = 'actions/docker-build';
export const DEPENDENCY_BYTES = 1_500_000;
export const OBJECT_BYTES = 1_100_000;
export const MAY_DELETE = { permissions: { actions: 'write' } };
export const FILES_OUT = { outputs: 'type=local,dest=out' };
export const PULL_REQUEST = { github: { event_name: 'pull_request', ref: 'refs/pull/1/merge', base_ref: 'main' } };

// Debian's busybox runs its own commands without links to them.
export const BASE = 'FROM scratch AS base\nCOPY busybox /bin/sh\n';

/**
 * For a step with a cache mount at /store. The action stops a build when it sees such a step start, and then fills the
 * mount. On a busy machine, a step that is over at once would have ended by then.
 */
export const WAIT_FOR_MOUNT = 'ls /store | grep -q . || sleep 2';

/** Six steps. The random bytes make each run of a step give a new layer, as real builds do. */
export const DOCKERFILE = `${BASE}
FROM base AS dependencies
COPY dependencies.txt /
RUN head -c ${DEPENDENCY_BYTES} /dev/urandom > /modules
FROM dependencies AS build
COPY source.txt /
RUN cat dependencies.txt source.txt > /app && head -c ${OBJECT_BYTES} /dev/urandom > /object
FROM scratch
COPY --from=build /app /app
`;

export const VERSIONS = SLOW ? ['new', 'old'] : ['new'];
export const tools = { new: await dockerTools(SUITES.new), old: SLOW && (await dockerTools(SUITES.old)) };

const engines = new Map();
// One that did not start has failed its tests already.
afterAll(() => Promise.allSettled([...engines.values()].map(async (engine) => (await engine).stop())));

/**
 * `describe` with an engine, which lasts for the file. The tests get a function that gives it. With `container`, the
 * result of `builderTools()`, it is an engine as on hosted Ubuntu.
 */
export function describeEngine(title, { version = 'new', ...options }, tests) {
  const isHosted = 'container' in options;
  describeWith(tools[version], !isHosted || options.container)(`${title} (${version} engine)`, () => {
    const kind = JSON.stringify([version, options]);
    const start = () =>
      isHosted ? startHostedEngine(tools[version], options.container, options) : startEngine(tools[version], options);
    let engine;
    beforeAll(async () => {
      if (!engines.has(kind)) engines.set(kind, start());
      engine = await engines.get(kind);
    });
    tests(() => engine);
  });
}

/** BuildKit is compiled only where there is an engine to run it. */
export function builderTools() {
  return tools.new && containerTools();
}

/** A repository with a cache of its own. */
export async function project(engine, sandboxOptions = {}) {
  const defaults = { Dockerfile: DOCKERFILE, busybox: engine.busybox, 'dependencies.txt': 'd1 ', 'source.txt': 's1' };
  const box = await githubSandbox({ ...sandboxOptions, defaults: engine.job });
  const { cache, traffic } = box.services;

  const jobOptions = ({ files, ...options } = {}) => ({
    ...options,
    files: { ...defaults, ...files },
    prepare(folders) {
      chmodSync(`${folders.workspace}/busybox`, 0o755);
      return options.prepare?.(folders);
    },
  });
  /** The result has the bytes of cache entries that the job moved. */
  async function attempt({ with: inputs, faults = [], ...options } = {}) {
    await engine.reset();
    traffic.reset();
    for (const fault of faults) traffic.fail(fault);
    const all = { network: 'none', ...(engine.builderImage && { 'builder-image': engine.builderImage }), ...inputs };
    // The runner kills what a job leaves running, so the time to look is when a step ends.
    const leftRunning = new Set();
    function onEvent(event) {
      if (event.type === 'step-end') for (const command of engine.listJobProcesses()) leftRunning.add(command);
      options.onEvent?.(event);
    }
    const result = await box.runAction(ACTION, { ...jobOptions(options), with: all, onEvent });
    if (leftRunning.size > 0) throw new Error(`A step left this running:\n${[...leftRunning].join('\n')}`);
    return { ...result, ...traffic.bytes('blob') };
  }
  const entries = (kind = '') => cache.entries().filter(({ key }) => key.startsWith(`pitcrew-docker-1-${kind}`));

  return {
    box,
    jobOptions,
    attempt,
    build: async (options) => passed(await attempt(options)),
    entries,
    /** The entry of the layer that holds about so many random bytes. */
    layerOf: (bytes) => entries('layer').findLast(({ size }) => size > bytes && size < bytes + 10_000),
    newestIndex: () => JSON.parse(gunzipSync(readFileSync(cache.file(entries('index').at(-1))))),
    damage(entry) {
      const bytes = readFileSync(cache.file(entry));
      bytes[bytes.length >> 1] ^= 0xff;
      writeFileSync(cache.file(entry), bytes);
    },
  };
}

/**
 * Commits the project on a Git server, and gives the options for jobs that have a checkout and can fetch from there.
 * The server wants a token.
 */
export async function onServer({ box, jobOptions }, files) {
  const served = path.join(box.directory, 'git');
  const origin = new Repository(path.join(served, 'local/project.git'));
  const all = jobOptions({ files }).files;
  writeFiles(origin.folder, all);
  chmodSync(path.join(origin.folder, 'busybox'), 0o755);
  const sha = origin.commit();
  const server = await serveGit(served, ({ authorization }) => !authorization[0] && 401);
  return {
    files,
    // Under any other name, the cache client would take it for Enterprise Server.
    github: { sha, server_url: server.url.replace('127.0.0.1', 'localhost') },
    prepare: ({ workspace }) => new Repository(workspace).commit(),
  };
}

/** Such as `partial 3/6`. */
export function outcome({ outputs }) {
  return `${outputs['cache-result']} ${outputs['cached-steps']}/${outputs['total-steps']}`;
}

const MANIFEST_TYPES = [
  'application/vnd.oci.image.index.v1+json',
  'application/vnd.oci.image.manifest.v1+json',
  'application/vnd.docker.distribution.manifest.list.v2+json',
  'application/vnd.docker.distribution.manifest.v2+json',
];

/** The manifest or index of `host/name:tag` or `host/name@digest`, with its `digest`. */
export async function manifestOf(image) {
  const [, host, name, reference] = /^([^/]+)\/([^:@]+)[:@](.+)$/.exec(image);
  const headers = { accept: MANIFEST_TYPES.join() };
  const reply = await fetch(`http://${host}/v2/${name}/manifests/${reference}`, { headers });
  return reply.ok ? { ...(await reply.json()), digest: reply.headers.get('docker-content-digest') } : undefined;
}
