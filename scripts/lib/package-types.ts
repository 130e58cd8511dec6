import { isBuiltin } from 'node:module';
import path from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { root } from './repository.ts';

/** Writes the entries' declarations with those of their libraries inlined, as the package depends on none. */
export async function bundleTypes(input: Record<string, string>, dir: string): Promise<void> {
  const bundle = await rollup({
    input,
    external: (name) => isBuiltin(name),
    plugins: [
      dts({
        respectExternal: true,
        tsconfig: path.join(root, 'tsconfig.json'),
        compilerOptions: { preserveSymlinks: false, incremental: false, tsBuildInfoFile: undefined, noCheck: true },
      }),
    ],
    onwarn: ({ code, message }) => void (code === 'CIRCULAR_DEPENDENCY' || console.error(message)),
  });
  await bundle.write({ dir, entryFileNames: '[name].d.ts', chunkFileNames: 'chunks/[name]-[hash].d.ts' });
  await bundle.close();
}
