// npm run bench -- [suite...] [--runs N] [--only TABLE,...] [--write]
// A suite is <name>.bench.ts beside this file. --write puts its tables into docs/benchmarks/<name>.md, between the
// markers <!-- TABLE --> and <!-- /TABLE -->, and renews the README's table from those pages.
import { readdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { table, withSections } from '../../scripts/lib/pages.ts';
import { root } from '../support/tools.ts';
import { Bench } from './harness.ts';
import { headlines } from './headlines.ts';

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '3' }, only: { type: 'string' }, write: { type: 'boolean' } },
  allowPositionals: true,
});
const suites = readdirSync(import.meta.dirname).flatMap((file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? []);
const runs = Number(values.runs);
if (positionals.some((name) => !suites.includes(name)) || !(runs >= 1)) {
  console.error(`Usage: npm run bench -- [${suites.join('|')}]... [--runs N] [--only TABLE,...] [--write]`);
  process.exit(2);
}

function markdown(rows) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  return table(
    columns,
    rows.map((row) => columns.map((column) => String(row[column] ?? ''))),
  );
}

for (const suite of positionals.length > 0 ? positionals : suites) {
  const bench = new Bench({ runs, only: values.only });
  await (await import(`./${suite}.bench.ts`)).default(bench);

  const machine = `${cpus().length} × ${cpus()[0].model}, ${process.platform}, Node ${process.versions.node}`;
  const sections = {};
  for (const [name, rows] of bench.tables) {
    sections[name] = `${markdown(rows)}\n\nMeasured with \`--runs ${bench.runs}\` on ${machine}.`;
    console.log(`\n${suite}: ${name}\n\n${await format(sections[name], { parser: 'markdown' })}`);
  }
  if (!values.write) continue;
  const folder = path.join(root, 'docs/benchmarks');
  for (const [file, content] of [...bench.files, ...(await withSections(path.join(folder, `${suite}.md`), sections))]) {
    writeFileSync(path.resolve(folder, file), content);
  }
  const readme = await withSections(path.join(root, 'README.md'), { headlines: headlines(folder) });
  for (const [file, content] of readme) writeFileSync(file, content);
}
