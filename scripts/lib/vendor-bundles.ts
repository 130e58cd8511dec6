import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { bundle, type Files } from './bundle.ts';
import { find, root } from './repository.ts';

export const vendorDist = path.join(root, 'packages/vendor/dist');

/** Libraries that other libraries import, with the vendor module that holds the one copy. */
const SHARED: Record<string, string> = {
  '@actions/core': 'core',
  '@actions/exec': 'exec',
  '@actions/github': 'github',
  '@actions/glob': 'glob',
  '@actions/http-client': 'http-client',
  '@actions/io': 'io',
  minimatch: 'minimatch',
  undici: 'undici',
};

/** Modules that need another major version of a shared library, and so keep their own copy. */
const OWN_COPIES: Record<string, string[]> = { artifact: ['minimatch'] };

interface LockEntry {
  version?: string;
  dependencies?: Record<string, string>;
}

export function vendorModules(): string[] {
  return find('packages/vendor/src/*.ts').map((file) => path.basename(file, '.ts'));
}

/** Bundles each vendor module. Unless `always` is set, one whose dependencies are unchanged is kept as it is. */
export async function vendorBundles(always: boolean): Promise<Files> {
  const files: Files = new Map();
  for (const name of vendorModules()) {
    const entry = path.join(root, 'packages/vendor/src', `${name}.ts`);
    const directory = path.join(vendorDist, name);
    const index = path.join(directory, 'index.js');
    const source = readFileSync(entry, 'utf8');
    const libraries = importedLibraries(source);
    const banner = `// Built from ${fingerprint(source, libraries)}\n`;

    if (!always && existsSync(index) && readFileSync(index, 'utf8').startsWith(banner)) {
      for (const file of find('*', directory)) files.set(file, readFileSync(file, 'utf8'));
      continue;
    }
    console.log(`Bundling vendor/${name}`);
    const externals = Object.entries(SHARED)
      .filter(([library]) => !libraries.includes(library) && !OWN_COPIES[name]?.includes(library))
      .map(([library, module]) => [library, `../${module}/index.js`] as const);
    const { code, assets } = await bundle(entry, {
      externals: Object.fromEntries(externals),
      license: 'licenses.txt',
      minify: true,
    });
    files.set(index, banner + code);
    for (const [asset, content] of assets) if (content.trim()) files.set(path.join(directory, asset), content);
  }
  return files;
}

function importedLibraries(source: string): string[] {
  const specifiers = source.matchAll(/(?:from |import\()'(?:[./]+node_modules\/)?((?:@[^/']+\/)?[^/']+)/g);
  return [...new Set(specifiers.map((match) => match[1] ?? ''))];
}

/** Changes when the module's source, the bundler, or any package that the module can reach does. */
function fingerprint(source: string, libraries: string[]): string {
  const lock = readFileSync(path.join(root, 'package-lock.json'), 'utf8');
  const { packages } = JSON.parse(lock) as { packages: Record<string, LockEntry> };
  const reached = new Set<string>();
  const visit = (from: string, name: string): void => {
    const location = path.posix.join(from, 'node_modules', name);
    const entry = packages[location];
    if (!entry) return from === '.' ? undefined : visit(path.posix.dirname(from), name);
    const id = `${location}@${entry.version}`;
    if (reached.has(id)) return;
    reached.add(id);
    for (const dependency of Object.keys(entry.dependencies ?? {})) visit(location, dependency);
  };
  for (const library of [...libraries, '@vercel/ncc']) visit('packages/vendor', library);
  return createHash('sha256')
    .update(JSON.stringify([source, [...reached].sort()]))
    .digest('hex')
    .slice(0, 16);
}
