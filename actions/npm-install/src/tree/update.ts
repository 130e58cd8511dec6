// Only npm is worth updating: the other managers install from their download cache about as quickly.
import { cancellation, log, messageOf, orUndefined } from '@pitcrew/toolkit';
import { semver } from '@pitcrew/vendor/semver';
import { listNpmPackages, type NpmPackage } from '@pitcrew/workspaces/lockfiles';
import type { Context } from '../context.ts';
import { hasLockedVersions, isCi, NO_SCRIPTS, touchRecord } from '../managers/npm.ts';
import { type InstallResult, runInstall } from '../run-install.ts';
import { describeBaseline, findDrift, findUpdateBlocker, removeEmptyFolders } from './drift.ts';
import type { Baseline } from './metadata.ts';
import { type Installed, readInstalled } from './packages.ts';

/** Those that updating has been tested with, and those that change only the output. */
const FLAGS = [
  ...['--ignore-scripts', '--legacy-peer-deps', '--prefer-offline'],
  ...['--no-audit', '--no-fund', '--no-progress', '--silent', '--loglevel'],
];
const OTHER_LAYOUTS = /install[-_]strategy/i;

export interface Updated extends InstallResult {
  installed: Installed;
  baseline: Baseline;
}

/** Brings the node_modules of an earlier lockfile up to date. */
export class NpmUpdate {
  readonly #context: Context;
  readonly #modules: string[];
  #locked: NpmPackage[] | undefined;

  /** Undefined for an install that is not known to be updated rightly. */
  static create(context: Context, modules: string[]): NpmUpdate | undefined {
    const { project, session } = context;
    if (project.manager.name !== 'npm' || project.lockfiles.length !== 1 || !isCi(session)) return undefined;
    const flags = session.installArgs.filter((word) => word.startsWith('-'));
    const hasTestedFlags = flags.every((flag) => FLAGS.includes(flag.replace(/=.*/, '')));
    // Older versions delete node_modules even in a dry run.
    const isTested = semver.gte(session.version, '10.8.0') && !OTHER_LAYOUTS.test(session.configuration);
    return hasTestedFlags && isTested ? new NpmUpdate(context, modules) : undefined;
  }

  private constructor(context: Context, modules: string[]) {
    this.#context = context;
    this.#modules = modules;
  }

  /** Undefined for npm 6's lockfile, which says too little. */
  describe(installed: Installed): Baseline | undefined {
    const locked = this.#listLocked();
    return locked && describeBaseline(this.#context.project, installed, locked);
  }

  findBlocker(earlier: Baseline | undefined): string | undefined {
    const locked = this.#listLocked();
    if (!earlier || !locked) return 'the lockfile does not say enough to check an updated node_modules';
    if (!hasLockedVersions(this.#context.session)) return 'the lockfile has another version than package.json';
    return findUpdateBlocker(earlier, locked);
  }

  /** Gives the reason if the result cannot be trusted. */
  async apply(earlier: Baseline): Promise<Updated | string> {
    const { project, session } = this.#context;
    log.info('Updating the restored node_modules to match the lockfile');
    // No package with a script changes, and the held scripts run afterwards.
    const command = ['npm', 'install', ...session.installArgs.slice(1), '--no-save', ...NO_SCRIPTS];
    touchRecord(session);
    const [update, check] = await Promise.allSettled([
      runInstall(this.#context, { command }),
      // `npm install` would repair a lockfile that `npm ci` refuses. This check reads no node_modules.
      session.ask(...session.installArgs, '--dry-run', '--package-lock-only', ...NO_SCRIPTS),
    ]);
    cancellation.throwIfAborted();
    if (check.status === 'rejected') return 'npm rejects the lockfile';
    if (update.status === 'rejected') return `the update failed (${messageOf(update.reason)})`;
    const installed = readInstalled(this.#modules);
    const baseline = describeBaseline(project, installed, this.#listLocked() ?? []);
    const drift = findDrift(earlier, baseline);
    if (drift) return drift;
    removeEmptyFolders(installed.emptyFolders);
    return { ...update.value, installed, baseline: { ...baseline, updates: earlier.updates + 1 } };
  }

  #listLocked(): NpmPackage[] | undefined {
    this.#locked ??= orUndefined(() => listNpmPackages(this.#context.project.lockText));
    return this.#locked;
  }
}
