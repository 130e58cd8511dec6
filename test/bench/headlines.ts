// The README's table. Each figure is a row of a benchmark's page, against the best set-up that a user would pick.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { table } from '../../scripts/lib/pages.ts';

/** The case, what it is compared with, the suite, its table, and the first cells of the row. */
const HEADLINES = [
  [
    'Install, four test shards and an image, the median commit',
    'The usual actions',
    'pipeline',
    'totals',
    ['Critical path, the median commit'],
  ],
  [
    'npm, 820 packages, nothing changed',
    "setup-node's cache and `npm ci`",
    'npm-install',
    'with-urls',
    ['hit', "setup-node's cache"],
  ],
  [
    'The same',
    'actions/cache on `node_modules`, which skips your scripts',
    'npm-install',
    'with-urls',
    ['hit', 'actions/cache on node_modules'],
  ],
  [
    'npm, one dependency changed',
    'actions/cache on `node_modules`, then `npm ci`',
    'npm-install',
    'with-urls',
    ['one dependency changed', 'actions/cache on node_modules'],
  ],
  [
    'pip, a project with its own package, nothing changed',
    "setup-python's cache and `pip install`",
    'pip-install',
    'modelled',
    ['pip, own package, hit'],
  ],
  ['The same with uv', "setup-uv's cache and `uv sync`", 'pip-install', 'modelled', ['uv, own package, hit']],
  ['Docker, source changed', '`type=gha,mode=max`', 'docker', 'set-up', ['Source']],
  ['Slowest of 8 shards, by the timings of earlier runs', "Jest's `--shard`", 'sharding', 'balance', ['8']],
];

/** Undefined if that table has not been measured. */
function ratioIn(page, name, start) {
  const section = page.slice(page.indexOf(`<!-- ${name} -->`), page.indexOf(`<!-- /${name} -->`));
  const cellsOf = (line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
  const [header = [], ...rows] = section
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map(cellsOf);
  return rows.find((cells) => start.every((text, at) => cells[at] === text))?.[header.indexOf('Ratio')];
}

export function headlines(folder) {
  const rows = HEADLINES.flatMap(([title, against, suite, name, start]) => {
    const ratio = ratioIn(readFileSync(path.join(folder, `${suite}.md`), 'utf8'), name, start);
    return ratio ? [[title, against, `[${ratio}](docs/benchmarks/${suite}.md)`]] : [];
  });
  return table(['Case', 'Compared with', 'Share of its time'], rows);
}
