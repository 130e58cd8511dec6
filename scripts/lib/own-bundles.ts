// The bundles of first-party code: each action's, and the toolkit's, which all actions share.
import path from 'node:path';
import { cachedBundle } from './build-cache.ts';
import { bundle, type Files } from './bundle.ts';
import { type ActionFolder, find, relative, root } from './repository.ts';
import { vendorDist, vendorModules } from './vendor-bundles.ts';

export const toolkitDist = path.join(root, 'packages/toolkit/dist');

const LAZY_IMPORT = /import\(\s*\/\* webpackIgnore: true \*\/\s*'(@pitcrew\/vendor\/[\w-]+)'\s*\)/g;

/** `@pitcrew/toolkit`, and the parts with libraries of their own, such as `@pitcrew/toolkit/cache`. */
const toolkitModules = find('packages/toolkit/src/{,*/}index.ts').map((entry) => {
  const part = relative(path.join(root, 'packages/toolkit/src'), path.dirname(entry));
  return {
    entry,
    specifier: path.posix.join('@pitcrew/toolkit', part),
    file: path.join(toolkitDist, `${part || 'index'}.js`),
  };
});

/** @param shared the committed file for each import that stays out of the bundle, beside the vendor's */
async function bundleTo(
  file: string,
  entry: string,
  shared: Record<string, string>,
  fresh: boolean,
): Promise<[string, string]> {
  const make = (): Promise<string> => bundleFor(file, entry, shared);
  return [file, await (fresh ? make() : cachedBundle(entry, ['@pitcrew/vendor/*', ...Object.keys(shared)], make))];
}

async function bundleFor(file: string, entry: string, shared: Record<string, string>): Promise<string> {
  const dist = path.dirname(file);
  const vendor = vendorModules().map(
    (name) => [`@pitcrew/vendor/${name}`, path.join(vendorDist, name, 'index.js')] as const,
  );
  const externals = Object.fromEntries(
    [...vendor, ...Object.entries(shared)].map(([name, target]) => [
      name,
      relative(dist, target).replace(/^(?!\.)/, './'),
    ]),
  );
  // No asset may be copied: ncc would otherwise take a path such as "package.json" for a file of this repository.
  const { code } = await bundle(entry, { externals, filterAssetBase: path.join(dist, 'none') });
  if (code.includes('/* import() */')) {
    throw new Error(`${entry}: ncc makes import() eager. Write import(/* webpackIgnore: true */ '@pitcrew/vendor/…').`);
  }
  // ncc does not fail on an import that it cannot find, but leaves it to fail at run time.
  const missing = /eval\("require"\)\((.*?)\)/.exec(code)?.[1];
  if (missing) throw new Error(`${entry}: cannot find ${missing}.`);
  return code.replace(LAZY_IMPORT, (_, specifier: string) => `import('${externals[specifier]}')`);
}

export async function toolkitBundles(fresh: boolean): Promise<Files> {
  // A part reaches the rest only through its index, so that there is one copy of each class and of the cancellation.
  const shared = Object.fromEntries(
    ['../index.js', '../../index.js'].map((name) => [name, path.join(toolkitDist, 'index.js')]),
  );
  const files: Files = new Map();
  for (const { entry, file } of toolkitModules) files.set(...(await bundleTo(file, entry, shared, fresh)));
  return files;
}

/**
 * `dist/x.js` from `src/x.ts` for each script that action.yml names, and from `src/bin/x.ts` for each program that the
 * action starts itself.
 */
export async function actionBundles({ directory, manifest }: ActionFolder, fresh: boolean): Promise<Files> {
  const scripts = [manifest.runs.pre, manifest.runs.main, manifest.runs.post].filter((script) => script !== undefined);
  const entries = new Set([
    ...scripts.map((script) => path.join(directory, 'src', `${path.basename(script, '.js')}.ts`)),
    ...find('src/bin/*.ts', directory).filter((file) => !file.endsWith('.test.ts')),
  ]);
  const shared = Object.fromEntries(toolkitModules.map(({ specifier, file }) => [specifier, file]));
  const files: Files = new Map();
  for (const entry of entries) {
    files.set(
      ...(await bundleTo(path.join(directory, 'dist', `${path.basename(entry, '.ts')}.js`), entry, shared, fresh)),
    );
  }
  return files;
}
