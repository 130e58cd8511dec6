import { existsSync, mkdirSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { removeTree } from '@pitcrew/toolkit';
import { WorkflowError } from '../errors.ts';
import { type Folders, foldersOf } from './folders.ts';
import { redirectGlobalInstalls } from './global-installs.ts';
import { shareHomeTools } from './home-tools.ts';
import { copyGlobalNpmrc, copySettings, inheritedEnvironment } from './host-settings.ts';

export interface Machine extends Folders {
  env: Record<string, string>;
  /** Removes what must not outlast the job. Workspace and home stay, to be looked at. */
  release(): void;
}

const MARKER = '.pitcrew-machine';

/** Empties `root` and lays the folders out in it. The same root gives the same paths every time. */
export function prepareMachine(root: string, repository: string): Machine {
  if (existsSync(root) && readdirSync(root).length > 0 && !existsSync(path.join(root, MARKER))) {
    throw new WorkflowError(`${root} holds files that no job made, so it cannot be emptied for one.`);
  }
  removeTree(root);
  mkdirSync(root, { recursive: true });
  writeFileSync(path.join(root, MARKER), '');
  const folders = foldersOf(realpathSync(root), repository);
  const { home, workspace, temp, toolCache } = folders;
  const systemTemp = path.join(home, '..', 'tmp');
  const tools = path.join(home, '..', 'tools');
  for (const folder of [workspace, temp, toolCache, systemTemp, tools]) mkdirSync(folder, { recursive: true });
  const inherited = inheritedEnvironment(process.env);
  const hostPath = inherited.PATH ?? '';
  const redirection = redirectGlobalInstalls(tools, hostPath);
  const settings = [...copySettings(home), ...copyGlobalNpmrc(redirection.env.NPM_CONFIG_PREFIX, hostPath)];
  // A hosted runner has these on its PATH.
  const ownPrograms = ['.local/bin', '.cargo/bin'].map((folder) => path.join(home, folder));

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
      ...inherited,
      ...shareHomeTools(folders, tools),
      ...redirection.env,
      PATH: [...redirection.path, ...ownPrograms, hostPath].join(path.delimiter),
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
