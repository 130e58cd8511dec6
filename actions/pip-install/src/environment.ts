import { existsSync, readlinkSync, statSync } from 'node:fs';
import path from 'node:path';
import { type Capture, digest, isInside, type Obstacle, resolveFolders, type Tree, walk } from '@pitcrew/install';
import { cancellation, log, messageOf, ProcessError } from '@pitcrew/toolkit';
import { DamagedEntryError } from '@pitcrew/toolkit/cache';
import { dependenciesOf, type Distribution, filesOf, listDistributions } from './distributions.ts';
import type { Installer, OwnPackage } from './installer.ts';
import { describeInterpreter, type Interpreter, isVirtualEnvironment, programIn } from './python.ts';
import type { Requirements } from './requirements.ts';

const UNPINNED_LIFE_MS = 24 * 60 * 60 * 1000;
// These come with the interpreter.
const SEEDED = ['pip', 'setuptools'];

export interface EnvironmentMetadata {
  folder: string;
  interpreter: Pick<Interpreter, 'version' | 'executable'>;
  /** The project's own packages are left out of the entry, and installed again from today's source. */
  hasOwnPackages: boolean;
  /** Absent in the entries of the first release. */
  own?: { packages: OwnPackage[]; dependencies: string };
  /** A requirement that an install could resolve differently, and when it last did. */
  unpinned?: { name: string; resolvedAt: number };
}

/** The project's virtual environment, as the engine's tree. */
export class Environment implements Tree<EnvironmentMetadata> {
  /** Known once it has been installed or restored. */
  folder: string | undefined;
  #interpreter: Interpreter | undefined;
  readonly #installer: Installer;
  readonly #requirements: Requirements | undefined;
  readonly #started = Date.now();

  constructor(installer: Installer, requirements: Requirements | undefined) {
    this.#installer = installer;
    this.#requirements = requirements;
  }

  async install(): Promise<void> {
    this.#interpreter = undefined;
    this.folder = await this.#installer.install();
  }

  /** The Python that the packages were installed for. */
  async interpreter(): Promise<Interpreter> {
    const { folder } = this;
    if (!isVirtualEnvironment(folder)) return this.#installer.manager.interpreter;
    this.#interpreter ??= await describeInterpreter(programIn(folder, 'python'), folder);
    return this.#interpreter;
  }

  async mayWrite(root: string): Promise<boolean> {
    const { manager } = this.#installer;
    const place = resolveFolders(root);
    if (place === resolveFolders(manager.usualEnvironment)) return true;
    const environments = await manager.findEnvironments?.().catch(() => cancellation.throwIfAborted());
    if (!environments) return false;
    return place === resolveFolders(path.join(environments, path.basename(root)));
  }

  admit({ unpinned, hasOwnPackages, own }: EnvironmentMetadata): string | undefined {
    if (hasOwnPackages && !own) return "it does not record how the project's own packages were installed";
    const isOld = unpinned && Date.now() - unpinned.resolvedAt > UNPINNED_LIFE_MS;
    return isOld ? `${unpinned.name} is not pinned and was resolved more than a day ago` : undefined;
  }

  async complete({ folder, interpreter, own }: EnvironmentMetadata): Promise<undefined> {
    this.folder = folder;
    try {
      if (!(await this.mayWrite(folder))) throw new Error(`${folder} is no place of this install`);
      if (!isVirtualEnvironment(folder)) throw new Error('it has no pyvenv.cfg');
      const { version, executable } = await this.interpreter();
      if (version !== interpreter.version || executable !== interpreter.executable) {
        throw new Error('its Python has changed');
      }
    } catch (error) {
      cancellation.throwIfAborted();
      throw new DamagedEntryError(`the environment does not work (${messageOf(error)})`);
    }
    if (!own && !this.#installer.manager.alwaysRuns) return;
    if (own) log.info("Installing the project's own packages");
    await this.#installer.installOwn(folder, own?.packages ?? []).catch((error: unknown) => {
      throw error instanceof ProcessError
        ? new DamagedEntryError("the project's own packages do not install into it")
        : error;
    });
    // A build can take its dependencies from any file, and the install has removed none.
    if (own && describeOwn(await this.#distributions())?.dependencies !== own.dependencies) {
      throw new DamagedEntryError("the dependencies of the project's own packages have changed");
    }
  }

  async #sites(): Promise<string[]> {
    return (await this.interpreter()).sitePackages.filter((site) => existsSync(site));
  }

  async #distributions(): Promise<Distribution[]> {
    return (await this.#sites()).flatMap(listDistributions);
  }

  async capture(): Promise<Capture<EnvironmentMetadata> | Obstacle> {
    const { folder } = this;
    if (!isVirtualEnvironment(folder)) return { obstacle: 'the packages are not in a virtual environment' };
    const doubt = this.#installer.manager.doubt?.();
    if (doubt) return { obstacle: doubt };
    // File times are coarser than the clock.
    if (statSync(path.join(folder, 'pyvenv.cfg')).ctimeMs < this.#started - 1000) return alreadyThere(folder);

    const { version, executable } = await this.interpreter();
    const link = (await this.#sites()).map((site) => findOutwardLink(site, folder)).find(Boolean);
    if (link) return { obstacle: `${link} links to something outside the environment` };

    const distributions = await this.#distributions();
    const legacy = distributions.find(({ origin }) => origin === 'legacy');
    // Without a folder among the requirements it came from an index, and cannot be one of the project's own.
    if (legacy && this.#requirements?.local.length !== 0) {
      return { obstacle: `${legacy.name} was installed by running setup.py, which leaves no record of its origin` };
    }
    const own = describeOwn(distributions);
    if (own) await this.#installer.saveBuildRequirements(own.packages);
    const ownFiles = filesOf(distributions.filter(({ origin }) => origin === 'folder'));
    const name = this.#findUnpinned(distributions);
    if (name) log.info(`Since ${name} is not pinned, this environment is reused for a day at most.`);
    return {
      roots: [folder],
      exclude: own ? (file) => ownFiles.has(file) : undefined,
      note: {
        folder,
        interpreter: { version, executable },
        hasOwnPackages: own !== undefined,
        own,
        unpinned: name ? { name, resolvedAt: Date.now() } : undefined,
      },
    };
  }

  /** Judged by what was installed, since a pinned package can bring in one that is not. */
  #findUnpinned(distributions: Distribution[]): string | undefined {
    if (!this.#requirements) return undefined;
    const { pinned, named, remote } = this.#requirements;
    if (remote) return 'a file that is included by URL';
    const isFixed = (name: string): boolean => pinned.has(name) || (SEEDED.includes(name) && !named.has(name));
    return distributions.find(({ name, origin }) => ['legacy', 'other'].includes(origin) && !isFixed(name))?.name;
  }
}

function describeOwn(distributions: Distribution[]): EnvironmentMetadata['own'] {
  const own = distributions.filter(({ origin }) => origin === 'folder').sort((a, b) => a.name.localeCompare(b.name));
  if (own.length === 0) return undefined;
  return {
    packages: own.map(({ name, source = '' }) => ({ name, source })),
    dependencies: digest(own.map(dependenciesOf)),
  };
}

export function alreadyThere(folder: string): Obstacle {
  return { obstacle: `${folder} was there before this step, and may hold other packages` };
}

function findOutwardLink(site: string, folder: string): string | undefined {
  let link: string | undefined;
  walk(site, (file, kind) => {
    if (kind.isSymbolicLink() && !isInside(path.resolve(path.dirname(file), readlinkSync(file)), folder)) link = file;
    return link === undefined;
  });
  return link;
}
