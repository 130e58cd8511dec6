// npm run bench -- [suite...] [--runs N] [--only TABLE,...] [--write]
// A suite is <name>.bench.ts beside this file. --write puts its tables into docs/benchmarks/<name>.md, between the
// markers <!-- TABLE --> and <!-- /TABLE -->.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { root } from '../support/tools.ts';
import { Bench } from './harness.ts';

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
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => columns.map((column) => row[column] ?? ''))];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

for (const suite of positionals.length > 0 ? positionals : suites) {
  const bench = new Bench({ runs, only: values.only });
  await (await import(`./${suite}.bench.ts`)).default(bench);

  const page = path.join(root, 'docs/benchmarks', `${suite}.md`);
  const pretty = async (text) => format(text, { ...(await resolveConfig(page)), filepath: page });
  const machine = `${cpus().length} × ${cpus()[0].model}, ${process.platform}, Node ${process.versions.node}`;
  for (const [name, rows] of bench.tables) {
    const table = await pretty(`${markdown(rows)}\n\nMeasured with \`--runs ${runs}\` on ${machine}.`);
    console.log(`\n${suite}: ${name}\n\n${table}`);
    if (!values.write) continue;
    const section = new RegExp(`<!-- ${name} -->.*<!-- /${name} -->`, 's');
    const text = readFileSync(page, 'utf8');
    if (!section.test(text)) throw new Error(`${page} has no markers for the table "${name}".`);
    writeFileSync(page, await pretty(text.replace(section, () => `<!-- ${name} -->\n\n${table}\n<!-- /${name} -->`)));
  }
}
