// Jest's --filter: keeps the selected files, and has the longest start first.
const { readFileSync } = require('node:fs');

const { files, estimates } = JSON.parse(readFileSync(process.env.PITCREW_SELECTION ?? '', 'utf8'));
const selected = new Set(files);
let isOrdered = false;

/**
 * With no cache of its own, Jest takes a file's size for its time. Its sequencer is changed in place, because
 * --testSequencer would displace one that the project has chosen.
 */
function startLongestFirst() {
  for (const [file, loaded] of Object.entries(require.cache)) {
    const prototype = /@jest[\\/]test-sequencer[\\/]/.test(file) && loaded?.exports.default?.prototype;
    if (!prototype?.sort) continue;
    const { sort } = prototype;
    /** @type {(this: unknown, tests: { path: string }[]) => { path: string }[]} */
    prototype.sort = function (tests) {
      /** @type {typeof tests} */
      const sorted = sort.call(this, tests);
      return sorted.sort((a, b) => (estimates[b.path] ?? 0) - (estimates[a.path] ?? 0));
    };
  }
}

/** @param {string[]} found the files of one project */
module.exports = (found) => {
  if (!isOrdered) startLongestFirst();
  isOrdered = true;
  // Jest 30 looks for paths in this list, and earlier versions for objects.
  return { filtered: found.filter((file) => selected.has(file)).flatMap((test) => [test, { test }]) };
};
