import { chmodSync, existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { type Capture, isInside, type KeyParts, type Obstacle, type StoreSubject } from '@pitcrew/install';
import type { Tree, Updater } from '@pitcrew/install';
import { job, removeTree } from '@pitcrew/toolkit';
import type { Context } from '../context.ts';
import type { InstallResult } from '../run-install.ts';
import type { HeldScripts } from '../scripts/index.ts';
import { findMissing } from './complete.ts';
import type { OlderMetadata, TreeMetadata } from './metadata.ts';
import { findUncacheableScript, windowsObstacle } from './obstacles.ts';
import { findOlderFault, listOlderKeys, listOlderModes } from './older-formats.ts';
import { findLink, readInstalled } from './packages.ts';
import { NpmUpdate, type Updated } from './update.ts';
import { findInstallStart, watchWorkspace, type Writes } from './workspace-writes.ts';

type Metadata = TreeMetadata | OlderMetadata;

/** A project's `node_modules` folders, as they are before the held scripts run. */
export class NodeTree implements Tree<Metadata> {
  readonly discouraged: string | undefined;
  readonly updater: Updater<Metadata> | undefined;
  readonly #context: Context;
  readonly #scripts: HeldScripts;
  readonly #store: StoreSubject;
  readonly #modules: string[];
  readonly #roots: string[];
  readonly #update: NpmUpdate | undefined;
  /** What the install or the update did. */
  #made: (InstallResult & Partial<Updated> & { writes: Writes }) | undefined;

  constructor(context: Context, scripts: HeldScripts, store: StoreSubject) {
    const { project, session } = context;
    const { directory, manager, members } = project;
    const stateFiles = manager.stateFiles?.(session) ?? [];
    this.discouraged = windowsObstacle(project);
    this.#context = context;
    this.#scripts = scripts;
    this.#store = store;
    this.#modules = [project, ...members].map((owner) => path.join(owner.directory, 'node_modules'));
    this.#roots = [...this.#modules, ...stateFiles.map((name) => path.join(directory, name))];

    const update = NpmUpdate.create(context, this.#modules);
    this.#update = update;
    this.updater = update && {
      findBlocker: (earlier) => update.findBlocker((earlier as TreeMetadata).baseline),
      apply: (earlier) => this.#applyUpdate(update, earlier as Required<TreeMetadata>),
    };
  }

  mayWrite(root: string): boolean {
    return this.#roots.includes(root);
  }

  listOlderKeys(): KeyParts[] {
    return listOlderKeys(this.#context);
  }

  async build(): Promise<void> {
    const listWrites = watchWorkspace(this.#roots);
    const result = await this.#scripts.installHolding();
    // What an early script has written, it writes before every restore too.
    const since = this.#scripts.hasRunEarly ? findInstallStart(this.#context.project.directory) : 0;
    this.#made = { ...result, writes: listWrites(since) };
  }

  async capture(): Promise<Capture<TreeMetadata> | Obstacle> {
    if (!this.#made) throw new Error('nothing has been installed');
    const { writes, optionalFailed, installed = readInstalled(this.#modules) } = this.#made;
    const scripts = this.#scripts.seal();
    if ('obstacle' in scripts) return scripts;
    const { project, session } = this.#context;
    let obstacle = session.hasScriptShell ? undefined : await findUncacheableScript(this.#context, installed);
    obstacle ??= project.manager.findRecordFault?.(session);
    obstacle ??= this.#findLinkOut();
    obstacle ??= await this.#findWriteOutside(writes);
    if (obstacle) return { obstacle };

    if (optionalFailed) return { obstacle: 'an optional package failed to install', transient: true };
    const missing = await findMissing(this.#context, installed);
    if (missing) return missing;
    const baseline = this.#made.baseline ?? this.#update?.describe(installed);
    return { roots: this.#roots, note: { version: 2, modes: writes.modes, scripts: scripts.sealed, baseline } };
  }

  async finish(): Promise<Obstacle | undefined> {
    const problem = await this.#scripts.runDependencies();
    if (problem) this.#roots.forEach(removeTree);
    return problem;
  }

  admit(metadata: Metadata): Promise<string | undefined> {
    return this.#scripts.adopt(metadata.version ? metadata.scripts : undefined);
  }

  async complete(metadata: Metadata): Promise<Obstacle | undefined> {
    const { project, session } = this.#context;
    const fault = !metadata.version && (await findOlderFault(this.#context, metadata, readInstalled(this.#modules)));
    if (fault) return { obstacle: fault };
    restoreModes(metadata.version ? metadata.modes : listOlderModes(metadata));
    const stale = await project.manager.refresh?.(session);
    return stale ? { obstacle: stale, transient: true } : this.finish();
  }

  async #applyUpdate(update: NpmUpdate, earlier: Required<TreeMetadata>): Promise<Obstacle | undefined> {
    restoreModes(earlier.modes);
    const listWrites = watchWorkspace(this.#roots);
    const updated = await update.apply(earlier.baseline);
    if (typeof updated === 'string') {
      this.#roots.forEach(removeTree);
      return { obstacle: updated };
    }
    const { changed, modes } = listWrites();
    this.#made = { ...updated, writes: { changed, modes: { ...earlier.modes, ...modes } } };
    return undefined;
  }

  #findLinkOut(): string | undefined {
    const allowsLinks = process.platform !== 'win32' || this.#context.settings.cache !== 'auto';
    const link = findLink(this.#roots, allowsLinks ? job.workspace : undefined);
    if (!link) return undefined;
    const name = path.relative(job.workspace, link);
    if (allowsLinks) return `${name} links to something outside the workspace`;
    return `${name} is a link, and restoring those has not been tested on Windows`;
  }

  async #findWriteOutside({ changed }: Writes): Promise<string | undefined> {
    if (changed.length === 0) return undefined;
    if (changed.some((file) => this.#context.project.lockfiles.includes(file)))
      return 'the install changed the lockfile';
    // A download cache in the workspace has its own entry. The manager keeps its logs and indexes beside it.
    const stores = await this.#store.findStore();
    const folders = stores.map((store) =>
      /^(_cacache|v\d+)$/.test(path.basename(store)) ? path.dirname(store) : store,
    );
    const stray = changed.find((file) => !folders.some((folder) => isInside(file, folder)));
    return stray && `the install writes ${path.relative(job.workspace, stray)}, which is outside node_modules`;
  }
}

/** The entry names the files, so none outside the workspace is touched. */
function restoreModes(modes: TreeMetadata['modes']): void {
  const workspace = realpathSync(job.workspace);
  for (const [file, mode] of Object.entries(modes)) {
    if (existsSync(file) && isInside(realpathSync(file), workspace)) chmodSync(file, mode & 0o777);
  }
}
