// Moves a sandbox's cache to a folder or to a bucket. PITCREW_TEST_STORE does so for every sandbox.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll } from '@jest/globals';
import { Sandbox } from '@pitcrew/local/testing';
import { keyIn, readRecentName, refOf } from '../../packages/toolkit/src/cache/stores/names.ts';
import { pythonClients, startMoto } from './moto.ts';
import { frontOf, KEYS } from './s3-front.ts';
import { seaweedTool, startSeaweed } from './seaweedfs.ts';
import { COMPILE_CACHE } from './tools.ts';

/** Sandbox options for a test of GitHub's own cache, or of a program that knows no other store. */
export const ON_GITHUB = { store: '' };
/** Sandbox options for a test that counts or breaks requests, which a folder does not have. */
export const OVER_HTTP = process.env.PITCREW_TEST_STORE === 'folder' ? ON_GITHUB : {};

const S3_SERVERS = {
  s3: () => pythonClients().then(startMoto),
  seaweedfs: () => seaweedTool().then(startSeaweed),
};
const running = {};
afterAll(() => Promise.all(Object.values(running).map(async (server) => (await server).stop())));

/** The S3 server of that kind of store, which the tests of one file share. */
export function sharedServer(kind) {
  running[kind] ??= S3_SERVERS[kind]();
  return running[kind];
}

function inFolder(box) {
  const folder = path.join(box.directory, 'cache-folder');
  const file = (name) => path.join(folder, name);
  return {
    folder,
    env: { PITCREW_CACHE_URL: pathToFileURL(folder).href },
    list: () =>
      globSync('v1/*/*/*/*/*/*/*', { cwd: folder }).map((name) => ({ name, size: statSync(file(name)).size })),
    file,
    remove: (name) => rmSync(file(name)),
  };
}

async function inBucket(box, { url }) {
  const bucket = `b-${randomUUID()}`;
  const login = `${KEYS.AWS_ACCESS_KEY_ID}:${KEYS.AWS_SECRET_ACCESS_KEY}`;
  const signed = ['--aws-sigv4', 'aws:amz:us-east-1:s3', '-u', login, '-H', 'x-amz-content-sha256: UNSIGNED-PAYLOAD'];
  // Tests look at a cache synchronously.
  const curl = (name, ...args) =>
    execFileSync('curl', ['-sf', '--noproxy', '*', ...signed, ...args, `${url}/${bucket}${name}`], {
      maxBuffer: 2 ** 30,
    });
  const remove = (name) => curl(`/cache/${name}`, '-X', 'DELETE');
  curl('', '-X', 'PUT');

  // A test damages an entry through its file, so the changes to these copies are sent before the next request.
  const copies = new Map();
  const sendChanges = () => {
    for (const [name, { copy, content }] of copies) {
      if (!existsSync(copy)) remove(name);
      else if (!readFileSync(copy).equals(content)) curl(`/cache/${name}`, '-T', copy);
    }
    copies.clear();
  };
  const front = await frontOf(url, box.services.traffic, sendChanges);
  return {
    bucket,
    env: { PITCREW_CACHE_URL: `s3://${bucket}/cache`, AWS_ENDPOINT_URL_S3: front.url, ...KEYS },
    close: front.close,
    list: () =>
      [...String(curl('?list-type=2')).matchAll(/<Key>cache\/(.*?)<\/Key>.*?<Size>(\d+)</gs)].map(([, name, size]) => ({
        name,
        size: Number(size),
      })),
    uploads: () => String(curl('?uploads=')).match(/<Upload>/g) ?? [],
    file(name) {
      if (!copies.has(name)) {
        copies.set(name, { copy: path.join(box.directory, randomUUID()), content: curl(`/cache/${name}`) });
        writeFileSync(copies.get(name).copy, copies.get(name).content);
      }
      return copies.get(name).copy;
    },
    remove,
  };
}

/** The store's entries, oldest first, as the local cache service lists its own. */
function entriesIn(store) {
  const objects = store.list();
  const entries = objects.flatMap(({ name: object, size }) => {
    const [, scope, ref, version, name] =
      /^(v1\/[^/]+\/[^/]+\/([^/]+\/[^/]+\/)([^/]+)\/)entries\/(.*)$/.exec(object) ?? [];
    if (!name) return [];
    const key = keyIn(name) ?? readFileSync(store.file(`${scope}keys/${name}`), 'utf8');
    const mark = objects.find((other) => other.name.startsWith(`${scope}recent/`) && other.name.endsWith(`-${name}`));
    const createdAt = mark ? readRecentName(path.basename(mark.name)).savedAt : 0;
    return { object, key, ref: refOf(ref), version, size, createdAt };
  });
  return entries.sort((a, b) => a.createdAt - b.createdAt);
}

/**
 * `Sandbox.start`, with the cache in `store`: `s3` (moto), `seaweedfs` or `folder`.
 * `box.services.cache` then shows that store.
 */
export async function startSandbox({ store: kind = process.env.PITCREW_TEST_STORE, ...options } = {}) {
  const env = { ...COMPILE_CACHE, ...options.defaults?.env };
  const box = await Sandbox.start({ ...options, defaults: { ...options.defaults, env } });
  if (!kind) return box;
  const store = kind === 'folder' ? inFolder(box) : await inBucket(box, await sharedServer(kind));
  Object.assign(env, store.env, options.defaults?.env);
  Object.assign(box.services.cache, {
    entries: () => entriesIn(store),
    file: ({ object }) => store.file(object),
    delete: ({ object }) => store.remove(object),
  });
  const close = box.close.bind(box);
  return Object.assign(box, { store, close: () => Promise.all([store.close?.(), close()]) });
}
