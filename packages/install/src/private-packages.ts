// Anyone can open a pull request on a public repository, and its jobs can read the default branch's cache.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { anyOf, job, log, orUndefined, sequenceOf } from '@pitcrew/toolkit';
import { activeSettings, findPasswords } from './credentials.ts';
import { describeSettings, describeVariables } from './fingerprint.ts';
import { usesCache } from './uses-cache.ts';
import type { CacheSettings } from './types.ts';

/** The names of the settings that log in without holding a password. */
const LOGIN_SETTING = sequenceOf(
  [
    anyOf([
      /(?:\b|_)(?:cert|key)file/,
      /^key/,
      /client[-_]cert/,
      /https_?key_?file_?path/,
      /keyring[-_]provider/,
      'tokenhelper',
    ]),
    /["']?[ \t]*[= :][ \t"']*(?!disabled)[^\s="']/,
  ],
  'im',
);
const GIT_DEPENDENCY = anyOf([/\bgit(?:\+\w+)?:\/\//, /\bgit@/, /\bgithub:/, /\bgit"? ?[=:] ?"/, /\.git[#@"]/]);
const GIT_LOGIN_VARIABLE = sequenceOf([
  /^/,
  anyOf(['SSH_AUTH_SOCK', 'GIT_SSH', 'GIT_SSH_COMMAND', 'GIT_ASKPASS', 'GIT_CONFIG_PARAMETERS', /GIT_CONFIG_KEY_\d+/]),
  /$/,
]);
const GIT_LOGIN_SETTING = anyOf(['insteadof', 'extraheader', 'sshcommand', '[credential'], 'i');

function hasGitLogin(): boolean {
  const inHome = (name: string): string => path.join(homedir(), name);
  const sshFiles = orUndefined(() => readdirSync(inHome('.ssh'))) ?? [];
  const settings = describeSettings([
    process.env.GIT_CONFIG_GLOBAL,
    inHome('.gitconfig'),
    inHome('.config/git/config'),
  ]);
  return (
    describeVariables(GIT_LOGIN_VARIABLE).length > 0 ||
    sshFiles.some((name) => name.startsWith('id_') || name === 'config') ||
    ['.netrc', '_netrc'].map(inHome).some((file) => existsSync(file)) ||
    settings.some((text) => GIT_LOGIN_SETTING.test(text))
  );
}

/**
 * What lets the install fetch private packages, if anything does.
 * @param settings the managers' settings, `NAME=value` lines and the command
 * @param dependencies the lockfile and the declared dependencies
 */
export function findLogin(settings: readonly string[], dependencies: readonly string[]): string | undefined {
  const hasLoginSetting = activeSettings(settings).some((text) => LOGIN_SETTING.test(text));
  if (hasLoginSetting || findPasswords(settings, dependencies).length > 0) return 'registry credentials';
  const hasGitDependency = dependencies.some((text) => GIT_DEPENDENCY.test(text));
  return hasGitDependency && hasGitLogin() ? 'a Git dependency and a login for Git' : undefined;
}

/** The settings, with `save` off if `cache: auto` could hand private packages to a fork. */
export function keepPrivatePackagesOut<Settings extends CacheSettings>(
  settings: Settings,
  login: string | undefined,
): Settings {
  if (job.isPrivateRepository) return settings;
  // The job's later installs share the download cache, and would save what this one puts there.
  const marker = path.join(job.temp, 'pitcrew-had-registry-login');
  const followsLogin = existsSync(marker);
  if (login) writeFileSync(marker, '');
  const wouldSave = settings.cache === 'auto' && settings.save && usesCache(settings);
  if (!wouldSave || !(login || followsLogin)) return settings;

  const cause = login ? `this install has ${login}` : 'an earlier install of this job had credentials';
  log.info(
    `Nothing is saved to the cache, because ${cause}, and forks of a public repository can read its cache. ` +
      'If no package is private, set "cache" to tree or store.',
  );
  return { ...settings, save: false };
}
