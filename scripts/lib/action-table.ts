import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Files } from './bundle.ts';
import { table, withSections } from './pages.ts';
import { findActions, root } from './repository.ts';

/** The README, with a row for each action. A line `# Replaces: …` in action.yml fills the last column. */
export function actionTable(): Promise<Files> {
  const rows = findActions().map(({ name, directory, manifest }) => [
    `[${name}](actions/${name}/README.md)`,
    manifest.description,
    /^# Replaces: (.*)/m.exec(readFileSync(path.join(directory, 'action.yml'), 'utf8'))?.[1] ?? '',
  ]);
  return withSections(path.join(root, 'README.md'), { actions: table(['Action', 'What it does', 'Replaces'], rows) });
}
