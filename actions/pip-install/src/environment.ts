import { readlinkSync, statSync } from 'node:fs';
import path from 'node:path';
import { type Capture, digest, isInside, type Obstacle, resolveFolders, type Tree, walk } from '@pitcrew/install';
import { cancellation, log, messageOf, ProcessError, UserError } from '@pitcrew/toolkit';
import { DamagedEntryError } from '@pitcrew/toolkit/cache';
import { dependenciesOf, type Distribution, filesOf, listDistributions } from './distributions.ts';
import { explainFailure } from './failure.ts';
import type { Context, Manager } from './managers/manager.ts';
import { describeInterpreter, type Interpreter, isVirtualEnvironment, programIn } from './python.ts';
import type { Requirements } from './requirements.ts';
import { describeResolution, findUnpinned, findUntraceable } from './resolution.ts';

export interface EnvironmentMetadata {
  folder: string;
  interpreter: Pick<Interpreter, 'version' | 'executable'>;
  /** The project's own packages are left out of the entry, and installed again from today's source. */
  hasOwnPackages: boolean;
  /** Absent in the entries of the first release. Only the second reads `packages`. */
  own?: { packages: Pick<Distribution, 'name' | 'source'>[]; dependencies: string };
  /** Only in entries whose key does not say what their requirements resolved to. */
  unpinned?: { name: string };
}

/**
 * The project's virtual environment, as the engine's tree. An entry holds the result of the first call of the install
 * command. What a later one resolves to depends on that result, so it runs every time.
 */
export class Environment implements Tree<EnvironmentMetadata> {
  /** Known once it has been installed or restored. */
  folder: string | undefined;
  readonly resolve?: () => Promise<string[] | undefined>;
  #interpreter: Interpreter | undefined;
  #isResolved = false;
  readonly #manager: Manager;
  readonly #context: Context;
  readonly #firstCall: string[];
  readonly #laterCalls: string[][];
  readonly #started = Date.now();

  constructor(manager: Manager, context: Context, [first = [], ...later]: string[][]) {
    this.#manager = manager;
    this.#context = context;
    this.#firstCall = first;
    this.#laterCalls = later;
    const { requirements } = context;
    this.resolve = requirements && (() => this.#resolve(requirements));
  }

  async install(): Promise<void> {
    await this.build();
    await this.finish();
  }

  async build(): Promise<void> {
    this.#interpreter = undefined;
    await this.#call(this.#firstCall);
  }

  async finish(): Promise<undefined> {
    for (const args of this.#laterCalls.splice(0)) await this.#call(args);
  }

  async #resolve(requirements: Requirements): Promise<string[] | undefined> {
    this.#isResolved = true;
    log.info('Resolving the requirements, because not all are pinned.');
    // The install will say what is wrong.
    const releases = await this.#manager.resolve?.(this.#firstCall).catch(() => cancellation.throwIfAborted());
    return releases ? describeResolution(releases, requirements) : undefined;
  }

  /** The Python that the packages were installed for. */
  async interpreter(): Promise<Interpreter> {
    const { folder } = this;
    if (!isVirtualEnvironment(folder)) return this.#manager.interpreter;
    this.#interpreter ??= await describeInterpreter(programIn(folder, 'python'), folder);
    return this.#interpreter;
  }

  async mayWrite(root: string): Promise<boolean> {
    const place = resolveFolders(root);
    if (place === resolveFolders(this.#manager.usualEnvironment)) return true;
    const environments = await this.#manager.findEnvironments?.().catch(() => cancellation.throwIfAborted());
    if (!environments) return false;
    return place === resolveFolders(path.join(environments, path.basename(root)));
  }

  admit({ unpinned, hasOwnPackages, own }: EnvironmentMetadata): string | undefined {
    if (hasOwnPackages && !own) return "it does not record how the project's own packages were installed";
    return unpinned && `${unpinned.name} is not pinned`;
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
    const unpinned = !this.#isResolved && findUnpinned(await this.#distributions(), this.#context.requirements);
    if (unpinned) throw new DamagedEntryError(`${unpinned} is not pinned`);

    if (own) log.info("Installing the project's own packages");
    if (own || this.#manager.alwaysRuns) {
      await this.#call(this.#firstCall, folder).catch((error: unknown) => {
        if (!(error instanceof UserError)) throw error;
        throw new DamagedEntryError("the project's own packages do not install into it");
      });
    }
    // A build can take its dependencies from any file, and the install has removed none.
    const rebuilt = own && describeOwn(await this.#distributions());
    if (rebuilt && rebuilt.dependencies !== own.dependencies) {
      throw new DamagedEntryError("the dependencies of the project's own packages have changed");
    }
    await this.finish();
  }

  async capture(): Promise<Capture<EnvironmentMetadata> | Obstacle> {
    const { folder } = this;
    if (!isVirtualEnvironment(folder)) return { obstacle: 'the packages are not in a virtual environment' };
    if (this.#manager.obstacle) return { obstacle: this.#manager.obstacle };
    // File times are coarser than the clock.
    if (statSync(path.join(folder, 'pyvenv.cfg')).ctimeMs < this.#started - 1000) return alreadyThere(folder);

    const { version, executable, sitePackages } = await this.interpreter();
    const link = sitePackages.map((site) => findOutwardLink(site, folder)).find(Boolean);
    if (link) return { obstacle: `${link} links to something outside the environment` };

    const distributions = await this.#distributions();
    const { requirements } = this.#context;
    const untraceable = findUntraceable(distributions, requirements);
    if (untraceable) return { obstacle: untraceable };
    const unpinned = findUnpinned(distributions, requirements);
    if (unpinned && !this.#manager.resolve) return { obstacle: `${unpinned} is not pinned, and pip has no dry run` };

    const own = describeOwn(distributions);
    const ownFiles = filesOf(distributions.filter(({ origin }) => origin === 'folder'));
    const isOpen = requirements && (unpinned || this.#isResolved);
    return {
      roots: [folder],
      exclude: own ? (file) => ownFiles.has(file) : undefined,
      // Of what was installed, since a release can come out after the dry run.
      resolution: isOpen ? describeResolution(distributions, requirements) : undefined,
      note: { folder, interpreter: { version, executable }, hasOwnPackages: own !== undefined, own },
    };
  }

  async #call(args: string[], restored?: string): Promise<void> {
    try {
      this.folder = await this.#manager.install(args, restored);
    } catch (error) {
      if (!(error instanceof ProcessError)) throw error;
      throw explainFailure(this.#context.project, error.result, this.#manager.staleLockfile);
    }
  }

  async #distributions(): Promise<Distribution[]> {
    return (await this.interpreter()).sitePackages.flatMap(listDistributions);
  }
}

function describeOwn(distributions: Distribution[]): EnvironmentMetadata['own'] {
  const own = distributions.filter(({ origin }) => origin === 'folder').sort((a, b) => a.name.localeCompare(b.name));
  if (own.length === 0) return undefined;
  return { packages: own.map(({ name, source }) => ({ name, source })), dependencies: digest(own.map(dependenciesOf)) };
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
