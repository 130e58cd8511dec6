import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

// A job takes over from this machine only what it needs to find programs and to reach the user's registries.

const INHERITED = [
  /^(LANG|LANGUAGE|LC_\w+|TZ|TERM|USER|LOGNAME|SHELL)$/,
  /^(https?|all|no)_proxy$/i,
  /^(NODE_EXTRA_CA_CERTS|SSL_CERT_(FILE|DIR)|\w+_CA_BUNDLE|GIT_SSL_CAINFO)$/,
  /^npm_config_(registry|@.+:registry|\/\/.+|(https_|no)?proxy|cafile|strict_ssl)$/i,
  /^(COREPACK_NPM_\w+|YARN_(REGISTRY|NPM_REGISTRY_SERVER|NPM_AUTH_\w+)|BUN_CONFIG_(REGISTRY|TOKEN))$/,
  /^PIP_((EXTRA_)?INDEX_URL|FIND_LINKS|CERT|PROXY|TRUSTED_HOST|(DEFAULT_)?TIMEOUT)$/,
  /^UV_(\w*INDEX\w*|NATIVE_TLS)$/,
  /^GO(PROXY|SUMDB|PRIVATE|NOPROXY|NOSUMDB|ROOT)$/,
  /^(JAVA_HOME|PYENV_ROOT|PYENV_VERSION|RUSTUP_HOME|ASDF_DATA_DIR|VOLTA_HOME|DOCKER_HOST)$/,
  /^(SystemRoot|SystemDrive|windir|ComSpec|PATHEXT|ProgramData|ProgramFiles.*)$/i,
];

const SETTINGS_FILES = [
  '.npmrc',
  '.yarnrc',
  '.yarnrc.yml',
  '.bunfig.toml',
  '.config/pip/pip.conf',
  '.pip/pip.conf',
  '.config/uv/uv.toml',
  '.config/go/env',
];

// These would send a job's writes to the user's own folders.
const LOCATION_SETTING =
  /^\s*"?(cache|prefix|tmp|target|dir|[\w-]*(-dir|-folder|Folder|Dir)|GO(PATH|BIN|CACHE|MODCACHE))"?[\s=:].*$/gm;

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
  return SETTINGS_FILES.filter((name) => existsSync(path.join(from, name))).map((name) => {
    const copy = path.join(home, name);
    mkdirSync(path.dirname(copy), { recursive: true });
    writeFileSync(copy, readFileSync(path.join(from, name), 'utf8').replace(LOCATION_SETTING, ''), { mode: 0o600 });
    return copy;
  });
}
