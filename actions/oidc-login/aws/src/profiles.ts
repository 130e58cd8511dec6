import { existsSync, mkdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Footprint } from '@pitcrew/login';
import { anyOf, defineState, log, orUndefined, readTextFile, sequenceOf } from '@pitcrew/toolkit';

/** The texts of AWS's two shared files. */
export interface SharedFiles {
  config: string;
  credentials: string;
}

/** The profile that gets a login. */
export interface Target {
  name: string;
  /** Whether AWS_PROFILE is to name it. */
  select: boolean;
  /** The profile whose place it takes, and whose other settings it gets. */
  replaces?: string;
}

type Settings = Record<string, string>;

// Any of these would give the profile credentials other than ours.
const LOGIN_KEYS = [
  'region',
  /role_\w+/,
  'source_profile',
  /credential_\w+/,
  /sso_\w+/,
  'login_session',
  'web_identity_token_file',
  'mfa_serial',
  'external_id',
  /aws_\w+/,
];
const LOGIN_SETTING = sequenceOf([/^/, anyOf(LOGIN_KEYS), /\s*[=:]/], 'i');

const VARIABLES = { config: 'AWS_CONFIG_FILE', credentials: 'AWS_SHARED_CREDENTIALS_FILE' };

/** When each file that a private copy now hides was last changed. */
const hiddenFiles = defineState<Record<string, number>>('hidden-files');

function usualPath(file: keyof SharedFiles): string {
  return join(homedir(), '.aws', file);
}

function currentPath(file: keyof SharedFiles): string {
  return process.env[VARIABLES[file]]?.replace(/^~(?=[\\/])/, homedir()) || usualPath(file);
}

export function readSharedFiles(): SharedFiles {
  const read = (file: string): string => (existsSync(file) ? readTextFile(file) : '');
  return { config: read(currentPath('config')), credentials: read(currentPath('credentials')) };
}

// The files are cut into sections and joined again, not parsed, so that all else stays exactly as its author wrote it.
const sectionsOf = (text: string): string[] => text.split(/^(?=[ \t]*\[)/m);

function isProfile(section: string, name: string, file: keyof SharedFiles): boolean {
  const [, prefix, header] = /^\s*\[\s*(profile\s+)?["']?(.*?)["']?\s*\]/.exec(section) ?? [];
  return header === name && (file === 'config' ? Boolean(prefix) || name === 'default' : !prefix);
}

function sectionsFor(files: SharedFiles, name: string): { file: keyof SharedFiles; section: string }[] {
  return (['config', 'credentials'] as const).flatMap((file) =>
    sectionsOf(files[file]).flatMap((section) => (isProfile(section, name, file) ? { file, section } : [])),
  );
}

export function hasProfile(files: SharedFiles, name: string): boolean {
  return sectionsFor(files, name).some(({ file, section }) => file === 'credentials' || loginLines(section).length > 0);
}

function loginLines(section: string): string[] {
  return section.split('\n').filter((line) => LOGIN_SETTING.test(line.trim()) && !/^\s*region/i.test(line));
}

/** The lines of a profile that have no part in its login, such as `output`. */
function otherSettings(text: string, file: keyof SharedFiles, name: string): string[] {
  const kept = sectionsOf(text)
    .filter((section) => isProfile(section, name, file))
    .flatMap((section) => section.split('\n').slice(1))
    .filter((line) => line.trim() && !LOGIN_SETTING.test(line.trim()));
  // Under our settings, an indented line would continue the last of them.
  const indent = /^\s*/.exec(kept[0] ?? '')?.[0] ?? '';
  return kept.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
}

/** The text with the profile's login replaced by `settings`. Its other settings stay, unless `kept` gives new ones. */
export function withProfile(
  text: string,
  file: keyof SharedFiles,
  name: string,
  settings: Settings,
  kept = otherSettings(text, file, name),
): string {
  const lines = [
    `[${file === 'config' && name !== 'default' ? `profile ${name}` : name}]`,
    ...Object.entries(settings).map(([key, value]) => `${key} = ${value}`),
    ...kept,
  ];
  const others = sectionsOf(text)
    .filter((section) => !isProfile(section, name, file))
    .join('')
    .trimEnd();
  return `${others && `${others}\n\n`}${lines.join('\n')}\n`;
}

/**
 * Points the job at a private copy of the credentials file with the profile added. The machine's own files are never
 * written. The config file stays in use, unless it has another login for this profile.
 */
export function provideProfile(
  footprint: Footprint,
  files: SharedFiles,
  { name, select, replaces }: Target,
  settings: Settings,
): void {
  const hidden: Record<string, number> = {};
  const copy = (file: keyof SharedFiles, own: Settings, kept?: string[]): string => {
    hidden[currentPath(file)] = changedAt(currentPath(file));
    return footprint.write(file, withProfile(files[file], file, name, own, kept));
  };
  const inherited = replaces === undefined ? undefined : otherSettings(files.config, 'config', replaces);
  const hasOtherLogin = hasProfile({ ...files, credentials: '' }, name);
  // So that a later step can append to $AWS_CONFIG_FILE.
  if (!hasOtherLogin) orUndefined(() => mkdirSync(dirname(currentPath('config')), { recursive: true }));
  const usual = { [VARIABLES.config]: usualPath('config'), [VARIABLES.credentials]: usualPath('credentials') };
  footprint.export(
    {
      [VARIABLES.config]: hasOtherLogin ? copy('config', {}) : process.env[VARIABLES.config] || usualPath('config'),
      [VARIABLES.credentials]: copy('credentials', settings, inherited),
      ...(select && { AWS_PROFILE: name }),
      // botocore reads this one first.
      ...(select && process.env.AWS_DEFAULT_PROFILE && { AWS_DEFAULT_PROFILE: name }),
    },
    { ...usual, ...(select && inPlaceOfNoProfile(files, process.env)) },
  );
  hiddenFiles.save(hidden);
}

function changedAt(file: string): number {
  return orUndefined(() => statSync(file).mtimeMs) ?? 0;
}

/** For the post step: explains why a profile that a later step wrote by the file's path was not found. */
export function reportHiddenChanges(): void {
  for (const [file, time] of Object.entries(hiddenFiles.load() ?? {})) {
    if (changedAt(file) === time) continue;
    log.warning(
      `${file} was changed after the login, and later steps did not see that: they read a private copy. Use ` +
        '"aws configure set", or write to the files that $AWS_CONFIG_FILE and $AWS_SHARED_CREDENTIALS_FILE name.',
    );
  }
}

/** What to leave behind for an AWS_PROFILE that was not set. With a blank one alone, botocore refuses every call. */
export function inPlaceOfNoProfile(files: SharedFiles, env: NodeJS.ProcessEnv): Settings {
  if (env.AWS_PROFILE) return {};
  if (!files.config && !env.AWS_CONFIG_FILE) {
    return { AWS_CONFIG_FILE: join(import.meta.dirname, '../blank-profile.ini') };
  }
  // The JavaScript SDK would prefer a profile with a name to the keys.
  return !env.AWS_ACCESS_KEY_ID && sectionsFor(files, 'default').length > 0 ? { AWS_PROFILE: 'default' } : {};
}
