// The flags and settings with which an install still depends on the key alone, and writes only node_modules.
// One list serves all managers and spellings: `--frozen-lockfile`, `frozenLockfile` and `YARN_FROZEN_LOCKFILE`.

const NETWORK = `
  registry registries always-auth auth auth-token auth-type password username email token-helper ca cafile cert certfile
  key keyfile strict-ssl proxy https-proxy http-proxy noproxy no-proxy local-address maxsockets user-agent prefer-offline
  prefer-online fetch-retries fetch-retry-factor fetch-retry-mintimeout fetch-retry-maxtimeout fetch-timeout
  network-timeout network-concurrency replace-registry-host scope scopes npm-registry-server npm-registries npm-scopes
  npm-auth-token npm-auth-ident npm-always-auth http-timeout http-retry https-ca-file-path ca-file-path enable-strict-ssl
  unsafe-http-whitelist network-settings enable-hardened-mode checksum-behavior verify-store-integrity`;

const OUTPUT = `
  loglevel silent quiet verbose reporter progress color unicode emoji audit audit-level fund update-notifier
  foreground-scripts non-interactive interactive aggregate-output stream inline-builds enable-inline-builds
  enable-colors enable-progress-bars enable-timers enable-telemetry enable-tips enable-hyperlinks log-filters summary
  prefer-interactive last-update-check disable-self-update-check confirm-modules-purge yes`;

const PLACES = `
  cache cache-folder cache-dir store-dir global-folder enable-global-cache enable-mirror compression-level prefix
  userconfig globalconfig global-bin-dir global-dir yarn-path version package-import-method backend`;

const SELECTION = `
  omit include only also production prod dev optional ignore-optional filter filter-prod recursive workspace workspaces
  include-workspace-root workspace-root ignore-workspace packages supported-architectures os cpu libc mode
  ignored-optional-dependencies`;

const RESOLUTION = `
  frozen-lockfile prefer-frozen-lockfile immutable enable-immutable-installs lockfile-version save-text-lockfile force
  omit-lockfile-registry-resolved lockfile-include-tarball-url shared-workspace-lockfile exclude-links-from-lockfile
  legacy-peer-deps strict-peer-deps strict-peer-dependencies auto-install-peers dedupe-peer-dependents dedupe-peers peer
  dedupe-direct-deps dedupe-injected-deps
  peer-dependency-rules resolve-peers-from-workspace-root resolution-mode prefer-dedupe overrides
  package-extensions patched-dependencies allow-unused-patches allow-non-applied-patches allowed-deprecated-versions
  catalog catalogs catalog-mode cleanup-unused-catalogs link-workspace-packages prefer-workspace-packages
  ignore-workspace-cycles disallow-workspace-cycles enable-transparent-workspaces workspaces-experimental
  minimum-release-age minimum-release-age-exclude minimum-release-age-excludes minimum-release-age-strict min-release-age
  npm-minimal-age-gate npm-preapproved-packages trust-policy trust-policy-exclude trust-policy-ignore-after trust-lockfile
  block-exotic-subdeps allow-git allow-remote approved-git-repositories engine-strict ignore-engines node-version
  package-manager-strict package-manager-strict-version manage-package-manager-versions pm-on-fail`;

const LAYOUT = `
  node-linker linker install-strategy hoist hoist-pattern public-hoist-pattern shamefully-hoist hoist-workspace-packages
  nm-hoisting-limits nm-self-references nm-mode pnp-mode bin-links prefer-symlinked-executables extend-node-path check-files
  virtual-store-dir-max-length peers-suffix-max-length optimistic-repeat-install modules-cache-max-age`;

const SCRIPTS = `
  ignore-scripts enable-scripts allow-scripts strict-allow-scripts allow-builds only-built-dependencies
  only-built-dependencies-file never-built-dependencies ignored-built-dependencies strict-dep-builds
  dangerously-allow-all-builds side-effects-cache child-concurrency workspace-concurrency unsafe-perm node-options
  shell-emulator nodedir python build-from-source`;

/** An install does not read these. */
const OTHER_COMMANDS = `
  save-exact save-prefix save-workspace-protocol default-semver-range-prefix exact ignore-workspace-root-check
  enable-pre-post-scripts verify-deps-before-run access provenance tag publish-branch git-checks npm-publish-registry
  npm-publish-access npm-publish-provenance message tag-version-prefix version-tag-prefix version-git-message
  git-tag-version sign-git-tag commit-hooks preid update update-config audit-config
  changeset-base-refs changeset-ignore-patterns`;

/** The ends of the names of settings for install scripts, which run in the same way with and without a cache. */
const SUFFIXES = ['mirror', 'binarysite', 'binaryhost', 'downloadhost', 'cdnurl', 'disturl', 'skipdownload'];

function normalize(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

const LISTS = [NETWORK, OUTPUT, PLACES, SELECTION, RESOLUTION, LAYOUT, SCRIPTS, OTHER_COMMANDS];
const NAMES = new Set(LISTS.flatMap((list) => list.trim().split(/\s+/)).map(normalize));

export function isKnownSetting(name: string): boolean {
  // A setting for one scope or registry, such as `@scope:registry`, ends in its own name.
  const own = normalize(name.slice(name.lastIndexOf(':') + 1));
  return NAMES.has(own) || own.startsWith('init') || SUFFIXES.some((suffix) => own.endsWith(suffix));
}
