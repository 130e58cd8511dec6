// Many tools keep their programs under the home folder, and a job has another home than the user.
import { copyFileSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import type { Folders } from './folders.ts';
import { namesIn } from './programs.ts';

/** The variable that names each version manager's folder, and where that is by default. */
const MANAGER_FOLDERS = {
  ASDF_DATA_DIR: '.asdf',
  GOENV_ROOT: '.goenv',
  MISE_DATA_DIR: '.local/share/mise',
  NODENV_ROOT: '.nodenv',
  PROTO_HOME: '.proto',
  PYENV_ROOT: '.pyenv',
  RBENV_ROOT: '.rbenv',
  SDKMAN_DIR: '.sdkman',
  VOLTA_HOME: '.volta',
};

/** Lets a job find the tools that the user has. Returns the variables for that. */
export function shareHomeTools(
  folders: Folders,
  tools: string,
  host = process.env,
  userHome = homedir(),
): Record<string, string> {
  const env: Record<string, string> = {};
  for (const [name, usual] of Object.entries(MANAGER_FOLDERS)) {
    const folder = host[name] ?? path.join(userHome, usual);
    if (existsSync(folder)) env[name] = folder;
  }
  if (process.platform === 'win32') return env;

  // A toolchain that the job installs, and its choice of the default, stay in the job.
  const rustup = host.RUSTUP_HOME ?? path.join(userHome, '.rustup');
  if (existsSync(path.join(rustup, 'settings.toml'))) {
    env.RUSTUP_HOME = path.join(tools, 'rustup');
    linkEach(path.join(rustup, 'toolchains'), path.join(env.RUSTUP_HOME, 'toolchains'));
    mkdirSync(env.RUSTUP_HOME, { recursive: true });
    copyFileSync(path.join(rustup, 'settings.toml'), path.join(env.RUSTUP_HOME, 'settings.toml'));
  }
  linkEach(path.join(userHome, '.docker/cli-plugins'), path.join(folders.home, '.docker/cli-plugins'));
  sharePythonUserPackages(userHome, folders);
  return env;
}

function linkEach(source: string, target: string): void {
  for (const name of namesIn(source)) {
    mkdirSync(target, { recursive: true });
    symlinkSync(path.join(source, name), path.join(target, name));
  }
}

/** What `pip install --user` has installed. The Pythons of setup-python do not get it: their pip could remove it. */
function sharePythonUserPackages(userHome: string, { home, toolCache }: Folders): void {
  for (const name of namesIn(path.join(userHome, '.local/lib'))) {
    const site = path.join('.local/lib', name, 'site-packages');
    if (!existsSync(path.join(userHome, site))) continue;
    const [excluded, shared] = [toolCache, path.join(userHome, site)].map((folder) => JSON.stringify(folder));
    mkdirSync(path.join(home, site), { recursive: true });
    const line = `import site, sys; sys.base_prefix.startswith(${excluded}) or site.addsitedir(${shared})\n`;
    writeFileSync(path.join(home, site, 'pitcrew-user.pth'), line);
  }
}
