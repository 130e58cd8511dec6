import { existsSync } from 'node:fs';
import path from 'node:path';
import { dependenciesOf, readOptionalManifest } from '@pitcrew/workspaces';

const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'bun.lockb': 'bun' };
const COMPILERS = ['@vercel/ncc', 'esbuild', 'rolldown', 'rollup', 'tsdown', 'tsup', 'typescript', 'webpack'];

/** Whether the project's dependencies show that it has a build. */
export function usesCompiler(root: string): boolean {
  return dependenciesOf(readOptionalManifest(root)).some(([name]) => COMPILERS.includes(name));
}

/** The commands that rebuild the project's bundles, by the script names that action repositories use. */
export function buildCommands(root: string): string[][] {
  const { scripts } = readOptionalManifest(root);
  const manager = Object.entries(LOCKFILES).find(([file]) => existsSync(path.join(root, file)))?.[1] ?? 'npm';
  // Where a project has both, `build` compiles and `package` bundles the result. `bundle` tends to format as well.
  const names = [['build', 'package'], ['bundle']].map((group) => group.filter((name) => scripts?.[name]));
  return (names.find((group) => group.length > 0) ?? []).map((name) => [manager, 'run', name]);
}
