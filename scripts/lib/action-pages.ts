import { readFileSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import type { Files } from './bundle.ts';
import type { ActionFolder } from './repository.ts';

/** The action's README, with the tables between its `<!-- inputs -->` and `<!-- outputs -->` markers renewed. */
export async function actionPage({ name, directory, manifest }: ActionFolder): Promise<Files> {
  const file = path.join(directory, 'README.md');
  const inputs = Object.entries(manifest.inputs ?? {}).map(([input, { description, required, default: value }]) => [
    code(input),
    required ? 'required' : code(String(value ?? '')),
    description,
  ]);
  const outputs = Object.entries(manifest.outputs ?? {}).map(([output, { description }]) => [
    code(output),
    description,
  ]);

  let page = readFileSync(file, 'utf8');
  for (const [marker, header, rows] of [
    ['inputs', ['Input', 'Default', 'Description'], inputs],
    ['outputs', ['Output', 'Description'], outputs],
  ] as const) {
    const section = new RegExp(`<!-- ${marker} -->.*<!-- /${marker} -->`, 's');
    if (!section.test(page)) throw new Error(`actions/${name}/README.md needs <!-- ${marker} --><!-- /${marker} -->`);
    page = page.replace(section, () => `<!-- ${marker} -->\n\n${table(header, rows)}\n\n<!-- /${marker} -->`);
  }
  return new Map([[file, await format(page, { ...(await resolveConfig(file)), filepath: file })]]);
}

function code(text: string): string {
  return text && `\`${text.trim()}\``;
}

function table(header: readonly string[], rows: string[][]): string {
  if (rows.length === 0) return 'None.';
  const cell = (text: string): string => text.trim().replaceAll('|', '\\|').replace(/\s+/g, ' ');
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
}
