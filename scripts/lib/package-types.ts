import { rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { root } from './repository.ts';

const packages = path.join(root, 'packages');
const scratch = path.join(root, 'node_modules/.cache/declarations');
// Octokit's types are 17 MB, so they come from the user's own copy of this optional peer.
const PEER = '@actions/github';

/** One declaration file for each source file that the entries reach. Types are checked by `tsc`, not here. */
export function emitDeclarations(entries: string[]): void {
  rmSync(scratch, { recursive: true, force: true });
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), (file) => ts.sys.readFile(file)) as {
    config: object;
  };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const emitting = { declaration: true, emitDeclarationOnly: true, noCheck: true, noEmit: false, incremental: false };
  // The vendor modules reach into node_modules by path, and their declarations are written inside it.
  const write = (file: string, text: string): void =>
    ts.sys.writeFile(file, text.replaceAll("'../../../node_modules/", "'../../../../"));
  // Nothing is emitted for a file that is reached through node_modules.
  const paths = { '@pitcrew/vendor/*': [`${packages}/vendor/src/*.ts`], '@pitcrew/*': [`${packages}/*/src/index.ts`] };
  ts.createProgram(entries, { ...options, ...emitting, paths, rootDir: packages, outDir: scratch }).emit(
    undefined,
    write,
  );
}

/** Joins each entry's declarations with those of its libraries, as the package depends on none. */
export async function bundleTypes(entries: Record<string, string>, dir: string): Promise<void> {
  const declarationOf = (file: string): string =>
    path.join(scratch, path.relative(packages, file)).replace(/\.ts$/, '.d.ts');
  const resolveId = (name: string): string | undefined =>
    name.startsWith('@pitcrew/') ? declarationOf(fileURLToPath(import.meta.resolve(name))) : undefined;
  const bundle = await rollup({
    input: Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, declarationOf(file)])),
    external: (name) => isBuiltin(name) || name === PEER,
    plugins: [{ name: 'workspaces', resolveId }, dts({ respectExternal: true })],
    onwarn({ code, message }) {
      if (code === 'UNRESOLVED_IMPORT') throw new Error(message);
    },
  });
  await bundle.write({ dir, entryFileNames: '[name].d.ts', chunkFileNames: 'chunks/[name]-[hash].d.ts' });
  await bundle.close();
}
