import { readdirSync, statSync, truncateSync } from 'node:fs';
import { passed } from '../support/index.ts';

export const write = { permissions: { actions: 'write' } };
export const onBranch = { github: { ref: 'refs/heads/topic' } };

/** Runs `actions/<name>` on the path `data` and the key `key`, unless the inputs say otherwise. */
export function attempt(box, name, inputs = {}, options = {}) {
  return box.runAction(`actions/${name}`, { with: { path: 'data', key: 'key', ...inputs }, ...options });
}

export async function use(...call) {
  return passed(await attempt(...call));
}

/** Stores one file with that content, through cache/save. */
export function seed(box, content, inputs = {}, options = {}) {
  return use(box, 'cache/save', inputs, { files: { 'data/file': content }, ...options });
}

/** What a fresh job gets. */
export async function restored(box, inputs, options) {
  const { outputs } = await use(box, 'cache/restore', inputs, options);
  return outputs['cache-matched-key'] ? box.read('data/file') : undefined;
}

export const writing = (content) => ({ run: `mkdir -p data && printf ${content} > data/file` });

export const tree = (box, folder = '.') => readdirSync(box.path(folder), { recursive: true }).sort();

export function damageNewest({ services: { cache } }) {
  const file = cache.file(cache.entries().at(-1));
  truncateSync(file, statSync(file).size >> 1);
}
