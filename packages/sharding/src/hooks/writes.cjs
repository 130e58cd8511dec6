// Reporters are plugins that write where they like, so their files are found by watching.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const path = require('node:path');

/** Returns a set that gets the path of each file that this process creates or replaces from now on. */
function watchWrites() {
  /** @type {Set<string>} */
  const written = new Set();
  /** @type {(owner: any, names: string[], defaultFlag: string) => void} */
  const watch = (owner, names, defaultFlag) => {
    for (const name of names) {
      const original = owner[name];
      /** @type {(file: unknown, ...rest: any[]) => unknown} */
      const watched = (file, ...rest) => {
        const options = name.startsWith('writeFile') ? rest[1] : rest[0];
        const flag = name.startsWith('open') ? options : (options?.flag ?? options?.flags);
        if (typeof file === 'string' && String(flag ?? defaultFlag).startsWith('w')) written.add(path.resolve(file));
        return original.call(owner, file, ...rest);
      };
      owner[name] = watched;
    }
  };
  watch(fs, ['writeFile', 'writeFileSync', 'createWriteStream'], 'w');
  watch(fs, ['openSync'], 'r');
  watch(fs.promises, ['writeFile'], 'w');
  watch(fs.promises, ['open'], 'r');
  syncBuiltinESMExports();
  return written;
}

module.exports = { watchWrites };
