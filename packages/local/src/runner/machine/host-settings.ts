import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { findPrograms } from './programs.ts';

// A job takes over from this machine only what it needs to find programs and to reach the user's registries.

/** Globs. Letter case is ignored, as npm, Windows and most readers of the proxy variables do. */
const INHERITED = [
  ...['LANG', 'LANGUAGE', 'LC_*', 'TZ', 'TERM', 'USER', 'LOGNAME', 'SHELL'],
  ...['http_proxy', 'https_proxy', 'all_proxy', 'no_proxy'],
  ...['NODE_EXTRA_CA_CERTS', 'SSL_CERT_FILE', 'SSL_CERT_DIR', '*_CA_BUNDLE', 'GIT_SSL_CAINFO'],
  ...['registry', '@*:registry', '//*', 'proxy', 'https_proxy', 'noproxy', 'cafile', 'strict_ssl'].map(
    (setting) => `npm_config_${setting}`,
  ),
  ...['COREPACK_NPM_*', 'YARN_REGISTRY', 'YARN_NPM_REGISTRY_SERVER', 'YARN_NPM_AUTH_*'],
  ...['BUN_CONFIG_REGISTRY', 'BUN_CONFIG_TOKEN'],
  ...['PIP_INDEX_URL', 'PIP_EXTRA_INDEX_URL', 'PIP_FIND_LINKS', 'PIP_CERT', 'PIP_PROXY', 'PIP_TRUSTED_HOST'],
  ...['PIP_TIMEOUT', 'PIP_DEFAULT_TIMEOUT', 'UV_*INDEX*', 'UV_NATIVE_TLS'],
  ...['GOPROXY', 'GOSUMDB', 'GOPRIVATE', 'GONOPROXY', 'GONOSUMDB', 'GOROOT'],
  ...['JAVA_HOME', 'DOTNET_ROOT', 'PYENV_VERSION', 'RBENV_VERSION', 'NODENV_VERSION', 'DOCKER_HOST'],
  ...['SystemRoot', 'SystemDrive', 'windir', 'ComSpec', 'PATHEXT', 'ProgramData', 'ProgramFiles*'],
].map((glob) => new RegExp(`^${glob.replaceAll('*', '.*')}$`, 'i'));

const SETTINGS_FILES = [
  '.npmrc',
  '.yarnrc',
  '.yarnrc.yml',
  '.bunfig.toml',
  '.config/pip/pip.conf',
  '.pip/pip.conf',
  '.config/uv/uv.toml',
  '.config/go/env',
  // These choose the versions that asdf and mise run.
  '.tool-versions',
  '.config/mise/config.toml',
];

// These would send a job's writes to the user's own folders.
const LOCATION_NAMES = [
  ...['cache', 'prefix', 'tmp', 'target', 'dir', 'root', 'user'],
  ...['-dir', '-folder', 'Folder', 'Dir'].map((ending) => `[\\w-]*${ending}`),
  ...['GOPATH', 'GOBIN', 'GOCACHE', 'GOMODCACHE'],
];
const LOCATION_SETTING = new RegExp(`^\\s*"?(${LOCATION_NAMES.join('|')})"?[\\s=:].*$`, 'gm');

export function inheritedEnvironment(host: NodeJS.ProcessEnv): Record<string, string> {
  const env: Record<string, string> = {};
  for (const [name, value] of Object.entries(host)) {
    if (value !== undefined && INHERITED.some((pattern) => pattern.test(name))) env[name] = value;
  }
  // `npm run` puts a project's own tools on PATH, and a hosted runner would not have them.
  const folders = (host.PATH ?? '').split(path.delimiter);
  env.PATH = folders.filter((folder) => !/node_modules[\\/]\.bin$|node-gyp-bin$/.test(folder)).join(path.delimiter);
  return env;
}

/** Copies the user's registry settings into a job's home, and returns the copies: they may hold tokens. */
export function copySettings(home: string, from = homedir()): string[] {
  return SETTINGS_FILES.flatMap((name) => copyWithoutLocations(path.join(from, name), path.join(home, name)));
}

/** npm reads its global settings from its prefix, which the job has moved. Returns the copy, if there is one. */
export function copyGlobalNpmrc(prefix: string, hostPath: string): string[] {
  const [node] = findPrograms('node', hostPath);
  if (!node) return [];
  return copyWithoutLocations(path.resolve(realpathSync(node), '../../etc/npmrc'), path.join(prefix, 'etc/npmrc'));
}

function copyWithoutLocations(file: string, copy: string): string[] {
  if (!existsSync(file)) return [];
  mkdirSync(path.dirname(copy), { recursive: true });
  writeFileSync(copy, readFileSync(file, 'utf8').replace(LOCATION_SETTING, ''), { mode: 0o600 });
  return [copy];
}
