import { existsSync, readlinkSync, statSync } from 'node:fs';
import path from 'node:path';
import { type Capture, isInside, type Obstacle, type Tree, walk } from '@pitcrew/install';
import { cancellation, log, messageOf, ProcessError } from '@pitcrew/toolkit';
import { DamagedEntryError } from '@pitcrew/toolkit/cache';
import { type Distribution, filesOf, listDistributions } from './distributions.ts';
import { describeInterpreter, type Interpreter, isVirtualEnvironment, programIn } from './python.ts';
import type { Requirements } from './requirements.ts';

const UNPINNED_LIFE_MS = 24 * 60 * 60 * 1000;
// These come with the interpreter.
const SEEDED = ['pip', 'setuptools'];

export interface Note {
  folder: string;
  interpreter: Pick<Interpreter, 'version' | 'executable'>;
  /** The project's own packages are left out of the entry, and installed again from today's source. */
  hasOwnPackages: boolean;
  /** A requirement that an install could resolve differently, and when it last did. */
  unpinned?: { name: string; resolvedAt: number };
}

/** The project's virtual environment, as the engine's tree. */
export class Environment implements Tree<Note> {
  /** Known once it has been installed or restored. */
  folder: string | undefined;
  readonly #install: () => Promise<string>;
  readonly #requirements: Requirements | undefined;
  readonly #started = Date.now();

  constructor(install: () => Promise<string>, requirements: Requirements | undefined) {
    this.#install = install;
    this.#requirements = requirements;
  }

  async install(): Promise<void> {
    this.folder = await this.#install();
  }

  watch(): () => Promise<Capture<Note> | Obstacle> {
    return () => this.#capture();
  }

  outdated({ unpinned }: Note): string | undefined {
    const isOld = unpinned && Date.now() - unpinned.resolvedAt > UNPINNED_LIFE_MS;
    return isOld ? `${unpinned.name} is not pinned and was resolved more than a day ago` : undefined;
  }

  async complete({ folder, interpreter, hasOwnPackages }: Note): Promise<undefined> {
    try {
      const { version, executable } = await describeInterpreter(programIn(folder, 'python'), folder);
      if (version !== interpreter.version || executable !== interpreter.executable)
        throw new Error('its Python has changed');
    } catch (error) {
      cancellation.throwIfAborted();
      throw new DamagedEntryError(`the environment does not work (${messageOf(error)})`);
    }
    this.folder = folder;
    if (!hasOwnPackages) return;
    log.info("Installing the project's own packages");
    await this.install().catch((error: unknown) => {
      throw error instanceof ProcessError
        ? new DamagedEntryError("the project's own packages do not install into it")
        : error;
    });
  }

  async #capture(): Promise<Capture<Note> | Obstacle> {
    const { folder } = this;
    if (!isVirtualEnvironment(folder)) return { obstacle: 'the packages are not in a virtual environment' };
    // File times are coarser than the clock.
    if (statSync(path.join(folder, 'pyvenv.cfg')).ctimeMs < this.#started - 1000) return alreadyThere(folder);

    const { version, executable, sitePackages } = await describeInterpreter(programIn(folder, 'python'), folder);
    const sites = sitePackages.filter((site) => existsSync(site));
    const link = sites.map((site) => findOutwardLink(site, folder)).find(Boolean);
    if (link) return { obstacle: `${link} links to something outside the environment` };

    const distributions = sites.flatMap(listDistributions);
    const own = filesOf(distributions.filter(({ origin }) => origin === 'folder'));
    const name = this.#findUnpinned(distributions);
    if (name) log.info(`Since ${name} is not pinned, this environment is reused for a day at most.`);
    return {
      roots: [folder],
      exclude: own.size > 0 ? (file) => own.has(file) : undefined,
      note: {
        folder,
        interpreter: { version, executable },
        hasOwnPackages: own.size > 0,
        unpinned: name ? { name, resolvedAt: Date.now() } : undefined,
      },
    };
  }

  /** Judged by what was installed, since a pinned package can bring in one that is not. */
  #findUnpinned(distributions: Distribution[]): string | undefined {
    if (!this.#requirements) return undefined;
    const { pinned, remote } = this.#requirements;
    if (remote) return 'a file that is included by URL';
    return distributions.find(({ name, origin }) => origin === 'other' && !pinned.has(name) && !SEEDED.includes(name))
      ?.name;
  }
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
