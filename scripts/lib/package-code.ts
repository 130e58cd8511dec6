import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { root } from './repository.ts';

/**
 * Bundles entries with all their libraries. Unlike ncc, esbuild can share code between entries, which
 * `pitcrew/toolkit` and its parts need in order to have one `UserError` and one cancellation between them.
 */
export async function bundleCode(entryPoints: Record<string, string>, outdir: string): Promise<void> {
  const { metafile, outputFiles } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    chunkNames: 'chunks/[name]-[hash]',
    // For CommonJS libraries, which need only Node's own modules. createRequire would not survive a user's bundler.
    banner: { js: 'const require = process.getBuiltinModule;' },
    metafile: true,
    write: false,
  });
  for (const { path: file, text } of outputFiles) {
    mkdirSync(path.dirname(file), { recursive: true });
    // A user's bundler must follow these imports, so that their action runs without node_modules.
    writeFileSync(file, text.replaceAll('/* webpackIgnore: true */', ''), {
      mode: text.startsWith('#!') ? 0o755 : 0o644,
    });
  }
  writeFileSync(path.join(outdir, 'licenses.txt'), licencesOf(Object.keys(metafile.inputs)));
}

function licencesOf(files: string[]): string {
  const libraries = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...libraries].sort().map((library) => {
    const read = (name: string): string => readFileSync(path.join(root, library, name), 'utf8');
    const { name, license } = JSON.parse(read('package.json')) as Record<string, string>;
    const texts = readdirSync(path.join(root, library)).filter((file) => /^licen[cs]e/i.test(file));
    return [name, license, ...texts.map(read)].join('\n');
  });
  return notices.join('\n\n');
}
