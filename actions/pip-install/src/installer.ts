import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { withoutLogins } from '@pitcrew/install';
import { job, log, ProcessError, removeTree } from '@pitcrew/toolkit';
import { BuildRequirements } from './build-requirements.ts';
import { explainFailure } from './failure.ts';
import { INDEX_OPTIONS } from './known-options.ts';
import type { Context, Manager } from './managers/manager.ts';

export interface OwnPackage {
  name: string;
  /** The folder that it is built from. */
  source: string;
}

/** Runs the manager's install: into a new environment, or into a restored one that lacks the project's own packages. */
export class Installer {
  readonly manager: Manager;
  readonly #context: Context;
  readonly #settings: string[];

  /** @param settings the lines of the managers' settings that may go into a key */
  constructor(manager: Manager, context: Context, settings: string[]) {
    this.manager = manager;
    this.#context = context;
    this.#settings = settings;
  }

  /** Returns the environment's folder. */
  async install(): Promise<string> {
    try {
      return await this.manager.install();
    } catch (error) {
      if (!(error instanceof ProcessError)) throw error;
      throw explainFailure(this.#context.project, error.result, this.manager.staleLockfile);
    }
  }

  /** Throws `ProcessError` if they do not install. */
  async installOwn(folder: string, packages: OwnPackage[]): Promise<void> {
    const restored = { folder, ownPackages: packages.map(({ name }) => name) };
    const build = this.#buildRequirements(packages);
    if (build && (await build.restore())) {
      try {
        await this.manager.install({ ...restored, buildRequirements: build.folder });
        return;
      } catch (error) {
        if (!(error instanceof ProcessError)) throw error;
        log.info('The cached build requirements are not enough, so the package index is used.');
        log.debug(error.message);
      } finally {
        removeTree(build.folder);
      }
    }
    await this.manager.install(restored);
    await this.saveBuildRequirements(packages);
  }

  async saveBuildRequirements(packages: OwnPackage[]): Promise<void> {
    const build = this.#buildRequirements(packages);
    await build?.save(() =>
      job.withTempDirectory('build', async (temp) => {
        // In a file, since an index's address may hold a password.
        const file = path.join(temp, 'requirements.txt');
        for (const list of build.lists) {
          writeFileSync(file, [...this.#indexLines(), ...list].join('\n'));
          await this.manager.downloadForBuild?.(file, build.folder);
        }
      }),
    );
  }

  /** Undefined if there is nothing to keep, or if the manager cannot use it. */
  #buildRequirements(packages: OwnPackage[]): BuildRequirements | undefined {
    const { project, settings, credentials } = this.#context;
    const { version, interpreter } = this.manager;
    if (!this.manager.downloadForBuild) return undefined;
    const identity = [version, interpreter.version, this.#settings, this.#indexLines().map(withoutLogins)];
    const sources = packages.map(({ source }) => source);
    const build = new BuildRequirements(sources, { manager: project.manager, settings, credentials, identity });
    return build.lists.length > 0 ? build : undefined;
  }

  /** The install's options that say where packages come from, as lines of a requirements file. */
  #indexLines(): string[] {
    const names = [...INDEX_OPTIONS, 'find-links', 'no-index', 'trusted-host'];
    const options = this.#context.requirements?.options.filter(({ name }) => names.includes(name)) ?? [];
    return options.map(({ name, value = '' }) => `--${name} ${value}`);
  }
}
