// The generated parts of Markdown pages.
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import type { Files } from './bundle.ts';
import { relative, root } from './repository.ts';

/** The page with new text between the markers `<!-- name -->` and `<!-- /name -->` of each section. */
export async function withSections(file: string, sections: Record<string, string>): Promise<Files> {
  let page = readFileSync(file, 'utf8');
  for (const [name, text] of Object.entries(sections)) {
    const section = new RegExp(`<!-- ${name} -->.*<!-- /${name} -->`, 's');
    if (!section.test(page)) throw new Error(`${relative(root, file)} needs <!-- ${name} --><!-- /${name} -->`);
    page = page.replace(section, () => `<!-- ${name} -->\n\n${text}\n\n<!-- /${name} -->`);
  }
  return new Map([[file, await format(page, { ...(await resolveConfig(file)), filepath: file })]]);
}

export function table(header: readonly string[], rows: string[][]): string {
  if (rows.length === 0) return 'None.';
  const cell = (text: string): string => text.trim().replaceAll('|', '\\|').replace(/\s+/g, ' ');
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
}
