// What the project's own packages need to be built. With it in the cache, a hit builds them without the network.
import path from 'node:path';
import { type CacheSettings, describeSystem, digest, Entries, findLeak, keysOf } from '@pitcrew/install';
import { job, log, orWarn, removeTree } from '@pitcrew/toolkit';
import { readOptionalToml, textAt, textsAt } from './data.ts';

/** What a back end asks for only once it runs, by the start of its name. One too many does no harm. */
const ASKED_LATER = { hatchling: 'editables', pdm: 'editables', setuptools: 'wheel' };

export interface BuildContext {
  manager: string;
  settings: CacheSettings;
  credentials: string[];
  /** What decides which files the requirements resolve to: the interpreter and the index. */
  identity: unknown;
}

export class BuildRequirements {
  readonly folder = path.join(job.temp, 'pitcrew-build-requirements');
  /** One list for each package, without repeats. */
  readonly lists: string[][];
  readonly #context: BuildContext;
  readonly #key: string;

  constructor(packageFolders: string[], context: BuildContext) {
    const lists = packageFolders.map(requirementsOf).filter((list) => list.length > 0);
    this.lists = [...new Map(lists.map((list) => [list.join(), list])).values()];
    this.#context = context;
    // They are seldom pinned, and a clean install takes the newest.
    const day = new Date(Date.now()).toISOString().slice(0, 10);
    const { manager, settings, identity } = context;
    const scope = [describeSystem(), identity, this.lists];
    this.#key = keysOf('build', { ecosystem: 'pip', manager }, settings, scope, [digest([scope, day])]).key;
  }

  /** Gives whether today's entry is now in the folder. */
  async restore(): Promise<boolean> {
    const entries = await this.#entries();
    return (await entries.restore({ key: this.#key, exact: true }, true)) === 'hit';
  }

  /** Makes today's entry with `download`, unless there is one. */
  async save(download: () => Promise<void>): Promise<void> {
    const { settings, credentials } = this.#context;
    if (!settings.save) return;
    const entries = await this.#entries();
    const { result } = await entries.lookup({ key: this.#key, exact: true });
    if (result !== 'miss') return;
    await orWarn("The build's requirements are not cached", async () => {
      await download();
      const contents = { roots: [this.folder] };
      if (await findLeak(contents, credentials))
        log.info("The build's requirements hold a credential, and are not cached.");
      else await entries.save(this.#key, contents, null, false);
    });
    removeTree(this.folder);
  }

  #entries(): Promise<Entries<null>> {
    return Entries.open<null>('build requirements', [this.folder]);
  }
}

function requirementsOf(folder: string): string[] {
  const system = readOptionalToml(folder)['build-system'];
  const requires = system ? textsAt(system, 'requires') : ['setuptools>=40.8.0'];
  const backend = textAt(system, 'build-backend') ?? 'setuptools';
  return [
    ...requires,
    ...Object.entries(ASKED_LATER).flatMap(([start, name]) => (backend.startsWith(start) ? name : [])),
  ];
}
