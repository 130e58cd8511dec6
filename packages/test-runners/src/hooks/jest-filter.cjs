// Jest's --filter: keeps the selected files.
const { readFileSync } = require('node:fs');

const selected = new Set(JSON.parse(readFileSync(process.env.PITCREW_SELECTION ?? '', 'utf8')).files);

/** @param {string[]} files */
module.exports = (files) => ({
  // Jest 30 looks for paths in this list, and Jest 29 for objects.
  filtered: files.filter((file) => selected.has(file)).flatMap((test) => [test, { test }]),
});
