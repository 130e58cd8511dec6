import path from 'node:path';
import { bundle, type Files } from './bundle.ts';
import { type ActionFolder, find, relative } from './repository.ts';
import { vendorDist, vendorModules } from './vendor-bundles.ts';

const LAZY_IMPORT = /import\(\s*\/\* webpackIgnore: true \*\/\s*'(@pitcrew\/vendor\/[\w-]+)'\s*\)/g;

/**
 * Bundles an action's first-party code: `dist/x.js` from `src/x.ts` for each script that action.yml names, and from
 * `src/bin/x.ts` for each program that the action starts itself.
 */
export async function actionBundles({ directory, manifest }: ActionFolder): Promise<Files> {
  const dist = path.join(directory, 'dist');
  const scripts = [manifest.runs.pre, manifest.runs.main, manifest.runs.post].filter((script) => script !== undefined);
  const entries = new Set([
    ...scripts.map((script) => path.join(directory, 'src', `${path.basename(script, '.js')}.ts`)),
    ...find('src/bin/*.ts', directory).filter((file) => !file.endsWith('.test.ts')),
  ]);
  const externals = Object.fromEntries(
    vendorModules().map((name) => [`@pitcrew/vendor/${name}`, relative(dist, path.join(vendorDist, name, 'index.js'))]),
  );

  const files: Files = new Map();
  for (const entry of entries) {
    // No asset may be copied: ncc would otherwise take a path such as "package.json" for a file of this repository.
    const { code } = await bundle(entry, { externals, filterAssetBase: path.join(dist, 'none') });
    if (code.includes('/* import() */')) {
      throw new Error(
        `${entry}: ncc makes import() eager. Write import(/* webpackIgnore: true */ '@pitcrew/vendor/…').`,
      );
    }
    const linked = code.replace(LAZY_IMPORT, (_, specifier: string) => `import('${externals[specifier]}')`);
    files.set(path.join(dist, `${path.basename(entry, '.ts')}.js`), linked);
  }
  return files;
}
