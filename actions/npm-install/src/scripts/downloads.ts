// Caches for what recorded scripts download. The scripts still run, and decide what they need.
import { homedir } from 'node:os';
import path from 'node:path';
import { describeFiles, type StoreSubject } from '@pitcrew/install';
import { cancellation, capture } from '@pitcrew/toolkit';
import type { Context } from '../context.ts';
import { LOCKFILES, managerFor } from '../managers/index.ts';
import type { Manager, ManagerName } from '../managers/manager.ts';
import type { Script } from './recording.ts';

/** The folder in which a package keeps the browser or the program that it downloads, if that is known. */
export function findDownloadFolder(name: string, platform = process.platform, env = process.env): string | undefined {
  const dotCache = path.join(homedir(), '.cache');
  const caches = platform === 'darwin' ? path.join(homedir(), 'Library', 'Caches') : env.XDG_CACHE_HOME || dotCache;
  if (name === 'cypress') return env.CYPRESS_CACHE_FOLDER || path.join(caches, 'Cypress');
  if (name === 'puppeteer') return env.PUPPETEER_CACHE_DIR || path.join(dotCache, 'puppeteer');
  const isPlaywright = /^(@playwright\/browser|playwright)-/.test(name);
  return isPlaywright ? env.PLAYWRIGHT_BROWSERS_PATH || path.join(caches, 'ms-playwright') : undefined;
}

export function describeBrowsers(scripts: Script[], outer: StoreSubject): StoreSubject | undefined {
  const downloaders = scripts.flatMap(({ name, env }) => {
    const folder = findDownloadFolder(name)?.replace(/^~(?=\/)/, homedir());
    return folder ? { id: `${name}@${env.npm_package_version}`, folder: path.resolve(outer.directory, folder) } : [];
  });
  if (downloaders.length === 0) return undefined;
  const folders = [...new Set(downloaders.map(({ folder }) => folder))].sort();
  const ids = downloaders.map(({ id }) => id).sort();
  // Another version's browser is of no use.
  return { ...outer, scope: [...outer.scope, ...ids], downloads: ids, findStore: () => Promise.resolve(folders) };
}

/** An own script such as `npm ci --prefix client` installs another project below this one. */
export function describeNested({ project, sources }: Context, outer: StoreSubject): StoreSubject | undefined {
  const { otherProjectFiles } = sources;
  // pnpm's side effects are switched off only in a project of its own.
  const candidates: ManagerName[] =
    project.manager.name === 'pnpm' ? ['npm', 'pnpm', 'yarn', 'bun'] : ['npm', 'yarn', 'bun'];
  const names = candidates.filter((name) =>
    otherProjectFiles.some((file) => LOCKFILES[name].includes(path.basename(file))),
  );
  if (names.length === 0) return undefined;
  const managers = names.map((name) =>
    name === project.manager.name ? project.manager : managerFor(name, project.directory),
  );

  async function findStore(manager: Manager): Promise<string[]> {
    const ask = (...args: string[]): Promise<string> => capture(manager.name, args, { cwd: project.directory });
    try {
      return await manager.findStore({ ask, root: project }, []);
    } catch {
      // The manager may be missing, or refuse to answer in another manager's project.
      cancellation.throwIfAborted();
      return [];
    }
  }
  return {
    ...outer,
    scope: [...outer.scope, "the project's scripts"],
    downloads: describeFiles(otherProjectFiles),
    findStore: async () => (await Promise.all(managers.map(findStore))).flat(),
  };
}
