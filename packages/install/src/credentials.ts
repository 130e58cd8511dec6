import { readlinkSync } from 'node:fs';
import path from 'node:path';
import { unescape } from 'node:querystring';
import { cautiousNeedlesOf, Scanner } from '@pitcrew/secrets';
import { anyOf, sequenceOf } from '@pitcrew/toolkit';
import type { Contents } from '@pitcrew/toolkit/cache';
import { type Kind, walk } from './walk.ts';

// Anything shorter turns up in packages by chance.
const MIN_LENGTH = 8;
// A login without a password is a user's name, unless it is this long.
const MIN_TOKEN_LENGTH = 20;

const URL_LOGIN = /(https?:\/\/)([^\s/@"']+)@/g;
const SECRET_KEY_END = anyOf(['_auth', 'token', 'password', 'secret', 'authident']);
const SEPARATOR = /["']?(?:[ \t]*[=:]|\t* )[ \t]*["']?/;
const SECRET_SETTING = sequenceOf([/^.{0,300}?/, SECRET_KEY_END, SEPARATOR, /([^\s"',}]+).*$/], 'gim');
const NETRC_PASSWORD = /\bpassword\s+(\S+)/g;
const COMMENT_LINE = /^[ \t\ufeff]*[#;].*$/gm;
const VERSION_RANGE = anyOf([/[~^<>=]*\d+\.\d+\.\d+(-[\w.]+)?$/, /[~^<>=]+[\d.x]+$/, /(\*|latest)$/]);
// What actions/setup-node exports as NODE_AUTH_TOKEN before version 7, when it is given none.
const DUMMY_TOKEN = /X{5}(-X{5}){3}$/;
// A variable that is not set, a switch, or what pnpm-workspace.yaml says of a package such as jsonwebtoken.
const NO_SECRET = sequenceOf([
  /^/,
  anyOf(['$', /(true|false|null)?$/, 'catalog:', 'workspace:', 'npm:', 'patches/', VERSION_RANGE, DUMMY_TOKEN]),
]);

/** The settings that apply, with their variables filled in. */
export function activeSettings(settings: readonly string[]): string[] {
  return settings.map((text) => expandVariables(text.replace(COMMENT_LINE, '')));
}

/** Those of `findPasswords` that can be masked and looked for. */
export function findCredentials(settings: readonly string[], otherTexts: readonly string[] = []): string[] {
  return findPasswords(settings, otherTexts).filter((secret) => secret.length >= MIN_LENGTH);
}

/** The passwords and tokens in settings, lockfiles and `NAME=value` lines, in the forms that a manager might store. */
export function findPasswords(settings: readonly string[], otherTexts: readonly string[]): string[] {
  const found: string[] = [];
  // A word that is taken for a secret is masked in the whole log, and keeps every tree that has it out of the cache.
  const active = activeSettings(settings);
  for (const text of [...active, ...otherTexts.map(expandVariables)]) {
    for (const [, , login = ''] of text.matchAll(URL_LOGIN)) {
      if (!login.includes(':') && login.length < MIN_TOKEN_LENGTH) continue;
      // A token may be given as the user name.
      const password = login.replace(/:(x-oauth-basic)?$/, '').replace(/^[^:]*:/, '');
      found.push(login, password, unescape(password), Buffer.from(unescape(login)).toString('base64'));
    }
  }
  for (const text of active) {
    for (const [, value = ''] of [...text.matchAll(SECRET_SETTING), ...text.matchAll(NETRC_PASSWORD)])
      found.push(value);
  }
  return [...new Set(found)].filter((secret) => !NO_SECRET.test(secret));
}

export function expandVariables(text: string): string {
  return text.replace(/\$\{(\w+)\b[^$}]*\}/g, (reference, name: string) => process.env[name] ?? reference);
}

/** Keys are visible to everyone who can read the repository, and must not change when a token does. */
export function withoutLogins(text: string): string {
  return text.replace(URL_LOGIN, '$1');
}

/** The lines of settings that may go into a key. */
export function publicLines(settings: readonly string[]): string[] {
  return settings
    .flatMap((text) =>
      withoutLogins(text)
        .replace(SECRET_SETTING, '')
        .split(/[\r\n]+/),
    )
    .filter(Boolean);
}

/** The first file that has one of the credentials in its name or content. */
export async function findLeak(
  { roots, exclude }: Contents,
  credentials: readonly string[],
): Promise<string | undefined> {
  if (credentials.length === 0) return undefined;
  const sources = credentials.map((secret) => ({ label: 'credential', bytes: Buffer.from(secret) }));
  const scanner = new Scanner(cautiousNeedlesOf(sources));
  const listed = new Map<string, Kind>();
  for (const root of roots) {
    walk(root, (file, kind) => {
      if (exclude?.(file)) return false;
      listed.set(file, kind);
      return true;
    });
  }

  for (const [file, kind] of listed) {
    const name = path.basename(file);
    if (kind.isFile()) await scanner.scanFile(file, name, true);
    const target = kind.isSymbolicLink() ? readlinkSync(file) : '';
    const isInName = !kind.isFile() && scanner.labelsIn(`${name}/${target}`).size > 0;
    if (scanner.count > 0 || isInName) return file;
  }
  return undefined;
}
