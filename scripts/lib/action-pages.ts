import path from 'node:path';
import type { Files } from './bundle.ts';
import { table, withSections } from './pages.ts';
import type { ActionFolder } from './repository.ts';

/** The action's README, with the tables between its `<!-- inputs -->` and `<!-- outputs -->` markers renewed. */
export function actionPage({ directory, manifest }: ActionFolder): Promise<Files> {
  const inputs = Object.entries(manifest.inputs ?? {}).map(([input, { description, required, default: value }]) => [
    code(input),
    required ? 'required' : code(String(value ?? '')),
    description,
  ]);
  const outputs = Object.entries(manifest.outputs ?? {}).map(([output, { description }]) => [
    code(output),
    description,
  ]);

  return withSections(path.join(directory, 'README.md'), {
    inputs: table(['Input', 'Default', 'Description'], inputs),
    outputs: table(['Output', 'Description'], outputs),
  });
}

function code(text: string): string {
  return text && `\`${text.trim()}\``;
}
