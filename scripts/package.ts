// Builds what the `pitcrew` package adds to the committed bundles: the command and the libraries, in dist/.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { bundleCode } from './lib/package-code.ts';
import { bundleTypes, emitDeclarations } from './lib/package-types.ts';
import { find, root } from './lib/repository.ts';

const dist = path.join(root, 'dist');
const source = (file: string): string => path.join(root, 'packages', file);
const parts = find('packages/toolkit/src/*/index.ts').map((file) => [path.basename(path.dirname(file)), file] as const);
const toolkit = { index: source('toolkit/src/index.ts'), ...Object.fromEntries(parts) };
const testing = { index: source('local/src/testing/index.ts') };

rmSync(dist, { recursive: true, force: true });
await bundleCode({ pitcrew: source('local/src/cli/bin.ts') }, path.join(dist, 'cli'));
emitDeclarations([...Object.values(toolkit), testing.index]);
for (const [name, entries] of Object.entries({ toolkit, testing })) {
  await bundleCode(entries, path.join(dist, name));
  await bundleTypes(entries, path.join(dist, name));
}
