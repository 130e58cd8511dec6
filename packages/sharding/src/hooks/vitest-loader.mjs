// A module loader that has the file with Vitest's main class export it.
let target = '';

/** @param {string} url */
export function initialize(url) {
  target = url;
}

/** @type {import('node:module').LoadHook} */
export async function load(url, context, next) {
  const loaded = await next(url, context);
  return url === target ? { ...loaded, source: `${loaded.source}\nexport { Vitest as ForPitcrew };` } : loaded;
}
