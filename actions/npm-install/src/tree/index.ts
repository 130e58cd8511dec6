import { chmodSync, existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import {
  type Capture,
  describeFiles,
  digest,
  type FirstRelease,
  isInside,
  type Obstacle,
  type Patch,
  type Patching,
  type Tree,
} from '@pitcrew/install';
import { cancellation, job, log, messageOf, ProcessError, removeTree, UserError } from '@pitcrew/toolkit';
import { DamagedEntryError } from '@pitcrew/toolkit/cache';
import { hasKnownFlags, isFrozen } from '../command.ts';
import type { Context } from '../context.ts';
import type { Locked } from '../lockfiles/locked.ts';
import type { InstallResult } from '../run-install.ts';
import { findMissing } from './complete.ts';
import { mayReadManifest } from './dependency-code.ts';
import { isDownloadPlace } from './downloads.ts';
import { type FirstReleaseMetadata, firstReleaseParts } from './first-release.ts';
import type { TreeMetadata } from './metadata.ts';
import { windowsObstacle } from './obstacles.ts';
import { findLink, InstalledPackages } from './packages.ts';
import {
  describeFixed,
  describeSources,
  driftOf,
  findStrayLinks,
  findUnused,
  refusalOf,
  removeEmptyFolders,
} from './patch.ts';
import { watchSurroundings, type Write } from './surroundings.ts';
import { explainWrites } from './writes.ts';

/** A project's `node_modules` folders, as they are before its own scripts run. */
export class NodeTree implements Tree<TreeMetadata> {
  readonly discouraged: string | undefined;
  readonly patching: Patching<TreeMetadata> | undefined;
  readonly #context: Context;
  readonly #run: (command: string[]) => Promise<InstallResult>;
  readonly #findStore: () => Promise<string[]>;
  readonly #modules: string[];
  readonly #roots: string[];
  #result: InstallResult | undefined;
  /** Set after a patch: the earlier tree's metadata, and the packages as they are now. */
  #patched: { earlier: TreeMetadata; installed: InstalledPackages } | undefined;

  constructor(
    context: Context,
    run: (command: string[]) => Promise<InstallResult>,
    findStore: () => Promise<string[]>,
  ) {
    const { project, session } = context;
    const { directory, manager, members } = project;
    this.discouraged = windowsObstacle(project);
    this.#context = context;
    this.#run = run;
    this.#findStore = findStore;
    this.#modules = [project, ...members].map((owner) => path.join(owner.directory, 'node_modules'));
    this.#roots = [
      ...this.#modules,
      ...(manager.stateFiles?.(session) ?? []).map((name) => path.join(directory, name)),
    ];
    this.patching = {
      parts: ['the lockfile', 'package.json'],
      needsStore: manager.patcher.needsStore,
      prepare: () => Promise.resolve(this.#preparePatch()),
    };
  }

  mayWrite(root: string): boolean {
    return this.#roots.includes(root) || isDownloadPlace(root, this.#context.project.directory);
  }

  async install(): Promise<void> {
    this.#result = await this.#run(this.#context.command);
  }

  watch(): () => Promise<Capture<TreeMetadata> | Obstacle> {
    const writtenSince = watchSurroundings(this.#roots);
    return () => this.#capture(writtenSince());
  }

  outdated({ reader }: TreeMetadata): string | undefined {
    const hasChanged = reader && reader.manifests !== this.#hashOfManifests();
    return hasChanged ? `package.json changed, and the install script of ${reader.name} may read it` : undefined;
  }

  async complete({ modes }: Pick<TreeMetadata, 'modes'>): Promise<undefined> {
    const { project, session } = this.#context;
    restoreModes(modes);
    try {
      await project.manager.refresh?.(session);
    } catch (error) {
      throw error instanceof ProcessError ? new DamagedEntryError(`${project.manager.name} does not accept it`) : error;
    }
  }

  firstRelease(): FirstRelease | undefined {
    const parts = firstReleaseParts(this.#context);
    return parts && { parts, complete: (metadata) => this.#completeFirstRelease(metadata as FirstReleaseMetadata) };
  }

  async #completeFirstRelease({ executables }: FirstReleaseMetadata): Promise<Obstacle | undefined> {
    const { manager, lockText } = this.#context.project;
    try {
      const missing = await findMissing(
        this.#context,
        new InstalledPackages(this.#modules),
        manager.readPackages(lockText),
      );
      if (missing) return { obstacle: `they lack ${missing}` };
      return await this.complete({ modes: Object.fromEntries(executables.map((file) => [file, 0o755])) });
    } catch (error) {
      cancellation.throwIfAborted();
      return { obstacle: `they cannot be checked (${messageOf(error)})` };
    }
  }

  #hashOfManifests(): string {
    return digest(describeFiles(this.#context.sources.manifests));
  }

  async #capture(written: Write[]): Promise<Capture<TreeMetadata> | Obstacle> {
    const { project, settings } = this.#context;
    const link = process.platform === 'win32' && settings.cache === 'auto' && findLink(this.#roots);
    if (link) return { obstacle: `${link} is a link, and restoring those has not been tested on Windows` };
    const { earlier, installed = new InstalledPackages(this.#modules) } = this.#patched ?? {};
    const locked = project.manager.readPackages(project.lockText);
    const scripted = installed.withInstallScripts();
    const outside = await explainWrites({
      project,
      roots: this.#roots,
      written,
      installed,
      scripted,
      earlier,
      findStore: this.#findStore,
    });
    if ('obstacle' in outside) return outside;

    if (this.#result?.optionalFailed) return { obstacle: 'an optional package failed to install', transient: true };
    const missing = await findMissing(this.#context, installed, locked);
    if (missing)
      return { obstacle: `the install left out ${missing}, which is meant for this platform`, transient: true };

    const reader = scripted.find((one) => mayReadManifest(one, installed));
    const note: TreeMetadata = {
      ...outside,
      reader: reader && { name: reader.manifest.name ?? reader.directory, manifests: this.#hashOfManifests() },
      sources: describeSources(locked ?? []),
      ...describeFixed(installed),
      unused: findUnused(project, installed).map(({ directory }) => directory),
      strayLinks: findStrayLinks(installed),
      patches: earlier ? earlier.patches + 1 : 0,
    };
    return { roots: [...this.#roots, ...outside.downloads], shared: outside.downloads, note };
  }

  #preparePatch(): Patch<TreeMetadata> | Obstacle {
    const { project, session } = this.#context;
    const { manager } = project;
    const { installArgs } = session;
    if (!isFrozen(installArgs) || !hasKnownFlags(installArgs) || !manager.patcher.supports(session)) {
      return { obstacle: `updating node_modules has not been tested with this ${manager.name} and these settings` };
    }
    const locked = project.lockfiles.length === 1 ? manager.readPackages(project.lockText) : undefined;
    if (!locked) return { obstacle: 'the lockfile does not say enough to check an updated node_modules' };

    // It runs while the earlier tree is downloaded.
    const checked = manager.patcher.checkLockfile?.(session).then(
      () => true,
      () => false,
    );
    return {
      refusal: (earlier) => this.outdated(earlier) ?? refusalOf(earlier, locked),
      apply: async (earlier) => {
        const obstacle =
          (await checked) === false ? `${manager.name} rejects the lockfile` : await this.#patch(earlier, locked);
        if (!obstacle) return undefined;
        this.#roots.forEach(removeTree);
        return { obstacle };
      },
    };
  }

  /** Gives the reason if the result cannot be trusted. */
  async #patch(earlier: TreeMetadata, locked: Locked[]): Promise<string | undefined> {
    const { project, session } = this.#context;
    const { name, patcher } = project.manager;
    log.info('Updating the restored node_modules to match the lockfile');
    restoreModes(earlier.modes);
    try {
      patcher.prepare?.(session, locked);
      const update = async (): Promise<undefined> => {
        this.#result = await this.#run([name, ...patcher.args(session)]);
      };
      const problem = await (patcher.around ? patcher.around(session, update) : update());
      if (problem) return problem;
    } catch (error) {
      cancellation.throwIfAborted();
      if (!(error instanceof UserError)) throw error;
      return `the update failed (${messageOf(error)})`;
    }
    const installed = new InstalledPackages(this.#modules);
    const drift = driftOf(earlier, project, installed, locked);
    if (drift) return drift;
    removeEmptyFolders(installed.emptyFolders);
    this.#patched = { earlier, installed };
    return undefined;
  }
}

/** The entry names the files, so none outside the workspace is touched. */
function restoreModes(modes: TreeMetadata['modes']): void {
  const workspace = realpathSync(job.workspace);
  for (const [file, mode] of Object.entries(modes)) {
    if (existsSync(file) && isInside(realpathSync(file), workspace)) chmodSync(file, mode & 0o777);
  }
}
