import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import path from 'node:path';
import { isInside, walk } from '@pitcrew/install';
import { orUndefined } from '@pitcrew/toolkit';
import { dependenciesOf, type Manifest, type WorkspacePackage } from '@pitcrew/workspaces';
import { eventsOf, INSTALL_EVENTS } from '../own-scripts/events.ts';

/** Where pnpm, Bun and Yarn's pnpm linker keep one folder for each package. */
export const ISOLATED_STORES = ['.pnpm', '.bun', '.store'];

export type Package = WorkspacePackage;

/** The packages in some `node_modules` folders, and how they find each other. */
export class InstalledPackages {
  readonly #packages = new Map<string, Package>();
  readonly #links = new Map<string, string>();
  /** The folders of packages and scopes that hold nothing. */
  readonly emptyFolders: string[] = [];

  constructor(roots: readonly string[]) {
    for (const root of roots) this.#readModules(root);
  }

  get all(): Package[] {
    return [...this.#packages.values()];
  }

  /** By the path of each link or folder that gives a package its name. */
  get places(): Map<string, Package> {
    const linked = [...this.#links].flatMap(([link, target]): [string, Package][] => {
      const found = this.#packages.get(target);
      return found ? [[link, found]] : [];
    });
    return new Map([...this.#packages, ...linked]);
  }

  /** The links in `.bin` folders, each with the file that it leads to and the package that holds that file. */
  get programLinks(): { link: string; target: string; owner?: Package }[] {
    const { places } = this;
    function ownerOf(file: string): Package | undefined {
      const parent = path.dirname(file);
      if (parent === file || path.basename(file) === 'node_modules') return undefined;
      return places.get(file) ?? ownerOf(parent);
    }
    return [...this.#links]
      .filter(([link]) => path.basename(path.dirname(link)) === '.bin')
      .map(([link, target]) => ({ link, target, owner: ownerOf(target) }));
  }

  /** What `require(name)` finds from a folder. `'project'` is a link to one of the project's own folders. */
  resolve(name: string, from: string): Package | 'project' | undefined {
    for (let folder = from; ; folder = path.dirname(folder)) {
      const place = path.join(folder, 'node_modules', name);
      const target = this.#links.get(place);
      const found = this.#packages.get(target ?? place);
      if (found) return found;
      if (target && existsSync(path.join(target, 'package.json'))) return 'project';
      if (folder === path.dirname(folder)) return undefined;
    }
  }

  withInstallScripts(): Package[] {
    return this.all.filter(
      (one) => eventsOf(one, INSTALL_EVENTS).length > 0 || existsSync(path.join(one.directory, 'binding.gyp')),
    );
  }

  /** The package and all that it depends on, peers included. */
  closureOf(start: Package): Package[] {
    return [...this.#withDependencies([start])];
  }

  /** The packages that none of the project's own leads to. */
  unusedBy(owners: readonly Package[]): Package[] {
    const used = this.#withDependencies(owners.flatMap((owner) => this.#dependenciesOf(owner)));
    return this.all.filter((one) => !used.has(one));
  }

  #dependenciesOf({ directory, manifest }: Package): Package[] {
    return dependenciesOf(manifest)
      .map(([name]) => this.resolve(name, directory))
      .filter((found) => typeof found === 'object');
  }

  #withDependencies(packages: readonly Package[]): Set<Package> {
    // Items added in the loop are visited too.
    const closure = new Set(packages);
    for (const { directory, manifest } of closure) {
      const installed = { directory, manifest: { ...manifest, devDependencies: {} } };
      for (const found of this.#dependenciesOf(installed)) closure.add(found);
    }
    return closure;
  }

  #readModules(folder: string): void {
    const entries = orUndefined(() => readdirSync(folder, { withFileTypes: true }));
    if (entries?.length === 0) this.emptyFolders.push(folder);
    for (const entry of entries ?? []) {
      const place = path.join(folder, entry.name);
      if (entry.isSymbolicLink()) this.#links.set(place, path.resolve(folder, readlinkSync(place)));
      else if (!entry.isDirectory()) continue;
      else if (ISOLATED_STORES.includes(entry.name)) this.#readStore(place);
      else if (entry.name.startsWith('@') || entry.name === '.bin') this.#readModules(place);
      else if (!entry.name.startsWith('.')) this.#readPackage(place);
    }
  }

  #readStore(store: string): void {
    for (const name of readdirSync(store)) {
      if (name === 'node_modules') {
        this.#readModules(path.join(store, name));
        continue;
      }
      this.#readModules(path.join(store, name, 'node_modules'));
      if (path.basename(store) === '.store') this.#readPackage(path.join(store, name, 'package'));
    }
  }

  #readPackage(directory: string): void {
    const file = path.join(directory, 'package.json');
    const manifest = orUndefined(() => JSON.parse(readFileSync(file, 'utf8').trimStart()) as Manifest | null);
    if (manifest) this.#packages.set(directory, { directory, manifest });
    this.#readModules(path.join(directory, 'node_modules'));
  }
}

/** A link that leads out of `workspace`, such as to a shared store. Without `workspace`, any link. */
export function findLink(roots: readonly string[], workspace?: string): string | undefined {
  let link: string | undefined;
  for (const root of roots) {
    walk(root, (file, kind) => {
      // node-gyp links to the Python that it built with, which nothing needs afterwards.
      if (!kind.isSymbolicLink() || file.includes('node_gyp_bins')) return;
      if (!workspace || !isInside(path.resolve(path.dirname(file), readlinkSync(file)), workspace)) link ??= file;
    });
  }
  return link;
}
