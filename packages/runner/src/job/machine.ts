import { chmodSync, existsSync, mkdirSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { WorkflowError } from '../errors.ts';
import { copySettings, inheritedEnvironment } from './host-settings.ts';

/** The folders of a job, laid out as on a hosted runner. */
export interface Folders {
  home: string;
  workspace: string;
  temp: string;
  toolCache: string;
}

export interface Machine extends Folders {
  env: Record<string, string>;
  /** Removes what must not outlast the job. Workspace and home stay, to be looked at. */
  release(): void;
}

const MARKER = '.pitcrew-machine';

export function foldersOf(root: string, repository: string): Folders {
  const name = path.basename(repository);
  const home = path.join(root, 'home');
  return {
    home,
    workspace: path.join(home, 'work', name, name),
    temp: path.join(home, 'work', '_temp'),
    toolCache: path.join(root, 'tool-cache'),
  };
}

/** Also removes read-only folders, which Go's module cache has. */
export function removeFolder(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    chmodSync(folder, 0o700);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory()) removeFolder(path.join(folder, entry.name));
    }
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Empties `root` and lays the folders out in it. The same root gives the same paths every time. */
export function prepareMachine(root: string, repository: string): Machine {
  if (existsSync(root) && readdirSync(root).length > 0 && !existsSync(path.join(root, MARKER))) {
    throw new WorkflowError(`${root} holds files that no job made, so it cannot be emptied for one.`);
  }
  removeFolder(root);
  mkdirSync(root, { recursive: true });
  writeFileSync(path.join(root, MARKER), '');
  const folders = foldersOf(realpathSync(root), repository);
  const { home, workspace, temp, toolCache } = folders;
  const systemTemp = path.join(home, '..', 'tmp');
  for (const folder of [workspace, temp, toolCache, systemTemp]) mkdirSync(folder, { recursive: true });
  const settings = copySettings(home);

  // Run as root, Yarn 1 ignores HOME unless these are set.
  const unix = {
    TMPDIR: systemTemp,
    XDG_CACHE_HOME: path.join(home, '.cache'),
    XDG_CONFIG_HOME: path.join(home, '.config'),
  };
  const windows = {
    USERPROFILE: home,
    APPDATA: path.join(home, 'AppData', 'Roaming'),
    LOCALAPPDATA: path.join(home, 'AppData', 'Local'),
    TEMP: systemTemp,
    TMP: systemTemp,
  };
  return {
    ...folders,
    env: {
      ...inheritedEnvironment(process.env),
      ...(process.platform === 'win32' ? windows : unix),
      HOME: home,
      CI: 'true',
      // Git must not find a repository of the user's above the job's folders.
      GIT_CEILING_DIRECTORIES: path.dirname(home),
    },
    release() {
      for (const file of settings) rmSync(file, { force: true });
    },
  };
}
