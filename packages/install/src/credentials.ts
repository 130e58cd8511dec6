import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { unescape } from 'node:querystring';
import { gunzipSync } from 'node:zlib';
import { anyOf, sequenceOf } from '@pitcrew/toolkit';
import type { Contents } from '@pitcrew/toolkit/cache';
import { walk } from './walk.ts';

// Anything shorter turns up in packages by chance.
const MIN_LENGTH = 8;
// A login without a password is a user's name, unless it is this long.
const MIN_TOKEN_LENGTH = 20;
const CHUNK_BYTES = 4 * 1024 * 1024;

const URL_LOGIN = /(https?:\/\/)([^\s/@"']+)@/g;
const SECRET_KEY_END = anyOf(['_auth', 'token', 'password', 'secret', 'authident']);
const SEPARATOR = /["']?(?:[ \t]*[=:]|\t* )[ \t]*["']?/;
const SECRET_SETTING = sequenceOf([/^.{0,300}?/, SECRET_KEY_END, SEPARATOR, /([^\s"',}]+).*$/], 'gim');
const NETRC_PASSWORD = /\bpassword\s+(\S+)/g;
const COMMENT_LINE = /^[ \t\ufeff]*[#;].*$/gm;
const VERSION_RANGE = /[~^<>=]*\d+\.\d+\.\d+(-[\w.]+)?$/;
// A variable that is not set, or what pnpm-workspace.yaml says of a package such as jsonwebtoken.
const NO_SECRET = sequenceOf([/^/, anyOf(['$', 'catalog:', 'workspace:', 'npm:', 'patches/', VERSION_RANGE])]);

/** The passwords and tokens in settings, lockfiles and `NAME=value` lines, in the forms that a manager might store. */
export function findCredentials(settings: readonly string[], otherTexts: readonly string[] = []): string[] {
  const found: string[] = [];
  // A word that is taken for a secret is masked in the whole log, and keeps every tree that has it out of the cache.
  const active = settings.map((text) => expandVariables(text.replace(COMMENT_LINE, '')));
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
  return [...new Set(found)].filter((secret) => secret.length >= MIN_LENGTH && !NO_SECRET.test(secret));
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
export function findLeak({ roots, exclude }: Contents, credentials: readonly string[]): string | undefined {
  if (credentials.length === 0) return undefined;
  const needles = credentials.map((secret) => Buffer.from(secret));
  const overlap = Math.max(...needles.map(({ length }) => length));
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES + overlap);
  const holdsOne = (bytes: Buffer): boolean => needles.some((needle) => bytes.includes(needle));

  function isInContent(file: string): boolean {
    // Yarn compresses the state that lists where each package came from.
    if (file.endsWith('install-state.gz')) return holdsOne(gunzipSync(readFileSync(file)));
    const descriptor = openSync(file, 'r');
    try {
      for (let position = 0; ; position += CHUNK_BYTES) {
        const length = readSync(descriptor, buffer, 0, buffer.length, position);
        if (holdsOne(buffer.subarray(0, length))) return true;
        if (length < buffer.length) return false;
      }
    } finally {
      closeSync(descriptor);
    }
  }

  let leak: string | undefined;
  for (const root of roots) {
    walk(root, (file, kind) => {
      if (leak || exclude?.(file)) return false;
      if (credentials.some((secret) => file.includes(secret)) || (kind.isFile() && isInContent(file))) leak = file;
      return true;
    });
  }
  return leak;
}
