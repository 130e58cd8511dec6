import { passed } from './index.ts';

/** One call of the unmodified @actions/cache, as a job. */
export async function plainClient(box, call, { path, key, restoreKeys = '', ...options }) {
  const inputs = { call, path, key, 'restore-keys': restoreKeys };
  return passed(await box.runAction('test/fixtures/cache-client', { with: inputs, ...options }));
}

export function storedKeys(box) {
  return box.services.cache.entries().map(({ key }) => key);
}
