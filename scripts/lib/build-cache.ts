// Remembers each first-party bundle by a fingerprint of its sources, so that an unchanged one is not built again.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { find, relative, root } from './repository.ts';

const folder = path.join(root, 'node_modules/.cache/bundles');
const tooling = [...find('scripts/lib/*.ts'), ...find('{package-lock,tsconfig,packages/*/package}.json')];

/** esbuild follows the imports in a fraction of the time that ncc takes. */
async function sourcesOf(entry: string, external: string[]): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    external,
    bundle: true,
    format: 'esm',
    platform: 'node',
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  return Object.keys(metafile.inputs).map((file) => path.join(root, file));
}

/** What `make` gave when it last ran on the same sources, or else what it gives now. */
export async function cachedBundle(entry: string, external: string[], make: () => Promise<string>): Promise<string> {
  const hash = createHash('sha256').update(external.join());
  for (const source of [...tooling, ...(await sourcesOf(entry, external)).sort()]) {
    hash.update(`\0${relative(root, source)}\0`).update(readFileSync(source));
  }
  const banner = `${hash.digest('hex')}\n`;
  const file = path.join(folder, encodeURIComponent(relative(root, entry)));
  const stored = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (stored.startsWith(banner)) return stored.slice(banner.length);

  const code = await make();
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, banner + code);
  return code;
}
