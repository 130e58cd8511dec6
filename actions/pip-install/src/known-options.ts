// The options and settings with which a restored environment equals a clean install. Each one either leaves the result
// alone, or is part of the key and changes nothing outside the environment. With any other, only downloads are cached.

export interface KnownOptions {
  /** Options without a value. */
  flags: string[];
  withValue: string[];
  /** Options whose value is a file that goes into the key. As settings they are not followed, and so not known. */
  files?: string[];
  /** Other spellings on the command line. */
  aliases: Record<string, string>;
  /** Known only as variables and in settings files. `name-*` stands for all that start so. */
  settings: string[];
}

const names = (text: string): string[] => text.trim().split(/\s+/);

/** A later major version may give these options, or an install, another meaning. */
export const KNOWN_VERSIONS = { pip: '<27', uv: '<1', poetry: '<3', pipenv: '<2028', pdm: '<3' };

/** Options that say where packages come from. */
export const INDEX_OPTIONS = names('default-index extra-index-url index index-url');

const FILE_ALIASES = { c: 'constraint', e: 'editable', f: 'find-links', r: 'requirement' };

const pip: KnownOptions = {
  flags: names(`
    break-system-packages compile disable-pip-version-check no-cache no-cache-dir no-color no-compile no-deps no-index
    no-input no-python-version-warning no-warn-conflicts no-warn-script-location pre prefer-binary quiet
    require-hashes require-virtualenv upgrade use-pep517 verbose`),
  withValue: names(`
    cache-dir cert client-cert config-settings default-timeout extra-index-url group hash index-url keyring-provider
    no-binary only-binary progress-bar proxy resume-retries retries root-user-action timeout trusted-host
    upgrade-strategy uploaded-prior-to`),
  files: names('constraint editable find-links requirement'),
  aliases: { ...FILE_ALIASES, C: 'config-settings', i: 'index-url', q: 'quiet', U: 'upgrade', v: 'verbose' },
  settings: names('exists-action version'),
};

const uv: KnownOptions = {
  flags: names(`
    all-extras all-groups all-packages compile compile-bytecode dev exact frozen inexact locked managed-python native-tls
    no-build no-cache no-cache-dir no-config no-default-groups no-deps no-dev no-editable no-index no-install-local
    no-install-project no-install-workspace no-managed-python no-progress no-python-downloads no-sources
    no-verify-hashes offline only-dev pre quiet require-hashes strict system-certs verbose`),
  withValue: names(`
    allow-insecure-host cache-dir cert color config-setting config-settings default-index exclude-newer
    exclude-newer-package extra extra-index-url fork-strategy group hash index index-strategy index-url keyring-provider
    link-mode no-binary-package no-build-package no-extra no-group no-install-package only-binary only-group package
    prerelease python python-preference resolution torch-backend trusted-host`),
  files: pip.files,
  aliases: { ...pip.aliases, constraints: 'constraint', n: 'no-cache', p: 'python', requirements: 'requirement' },
  // The last two are variables of libuv.
  settings: names(`
    add-bounds build-backend build-constraint-dependencies cache-keys check-url concurrent-* conflicts
    constraint-dependencies default-groups dependency-groups dependency-metadata dev-dependencies environments
    exclude-dependencies http-* index-* insecure-host lock-timeout managed no-binary no-sync override-dependencies
    project-environment publish-* python-* request-timeout required-environments required-version sources tool-*
    trusted-publishing version workspace threadpool-size use-io-uring`),
};

const poetry: KnownOptions = {
  flags: names(`
    all-extras all-groups ansi compile no-ansi no-cache no-dev no-directory no-interaction no-plugins no-root only-root
    quiet sync verbose`),
  withValue: names('extras only with without'),
  aliases: { E: 'extras', n: 'no-interaction', q: 'quiet', v: 'verbose' },
  settings: names(`
    cache-dir certificates-* config-dir data-dir home http-basic-* installer-* keyring-enabled pypi-token-*
    python-installation-dir repositories-* requests-* solver-* system-git-client version virtualenvs-create
    virtualenvs-in-project virtualenvs-options-always-copy virtualenvs-options-no-* virtualenvs-path
    virtualenvs-prefer-active-python virtualenvs-prompt virtualenvs-use-poetry-python warnings-*`),
};

const pipenv: KnownOptions = {
  flags: names('clear deploy dev ignore-pipfile pre quiet verbose'),
  withValue: names('categories pypi-mirror python'),
  aliases: { d: 'dev', q: 'quiet', v: 'verbose' },
  settings: names(`
    allow-prereleases cache-dir colorblind custom-venv-name default-python-version dont-load-env dont-use-asdf dont-use-pyenv hide-emojis
    ignore-virtualenvs install-timeout max-retries no-inherit nospin requests-timeout sort-pipfile timeout venv-in-project verbosity
    version yes`),
};

const pdm: KnownOptions = {
  flags: names(`
    check dev fail-fast frozen-lockfile no-default no-editable no-lock no-self prod production quiet verbose`),
  withValue: names('group with without'),
  aliases: { d: 'dev', G: 'group', q: 'quiet', v: 'verbose', x: 'fail-fast' },
  settings: names(`
    cache-dir check-update ignore-saved-python install-parallel log-dir non-interactive publish-* pypi-* python-use-*
    repository-* request-timeout strategy-* theme-* use-venv venv-* version`),
};

// Poetry, Pipenv and PDM make their environments with it.
const virtualenv = { flags: [], withValue: [], settings: names('no-periodic-update override-app-data') };

export const KNOWN_OPTIONS = { pip, uv, poetry, pipenv, pdm, virtualenv };
