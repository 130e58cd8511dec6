import { existsSync } from 'node:fs';
import path from 'node:path';
import { unescape } from 'node:querystring';
import { isCredentialName, isHarmless, MIN_LENGTH } from './judge.ts';
import { findLogins } from './logins.ts';
import { createRedactor } from './redact.ts';
import { recallSecrets } from './remembered.ts';
import type { Source } from './sources.ts';

const WORD_OR_NUMBER = /^(?:[A-Za-z][a-z]{0,11}|[A-Z]{1,12}|\d{1,9})$/;
const NAMED_VALUE = /(--[\w-]+(?= +[^\s-])|[\w-]+(?==))[= ]+("[^"]*"|'[^']*'|[^\s;&|]+)/g;
const QUERY_PARAMETER = /[?&]([\w.-]+)=([^\s&#]+)/g;

/** For a value that nobody has called a secret. `PWD` and `GOOGLE_APPLICATION_CREDENTIALS` hold paths. */
function mayBeSecret(value: string): boolean {
  if (value.length < MIN_LENGTH || isHarmless(value) || WORD_OR_NUMBER.test(value)) return false;
  return !(path.isAbsolute(value) && existsSync(value));
}

function findInUrls(text: string): string[] {
  if (!text.includes('://')) return [];
  const parameters = [...text.matchAll(QUERY_PARAMETER)].flatMap(([, name = '', value = '']) =>
    isCredentialName(name) ? [value, unescape(value)] : [],
  );
  return [...findLogins(text), ...parameters];
}

/** A workflow can put a secret straight into a command, as the value of a variable or an option. */
function findInCommand(command: string): string[] {
  const values = [...command.matchAll(NAMED_VALUE)].flatMap(([, name = '', value = '']) =>
    isCredentialName(name.replace(/^-+/, '')) ? value.replace(/^["']|["']$/g, '') : [],
  );
  return [...values, ...findInUrls(command)];
}

/** The runner's own tokens are among them, by their names. */
function guessSecrets(command: string): string[] {
  const candidates = Object.entries(process.env).flatMap(([name, value = '']) => [
    ...(isCredentialName(name) ? [value.trim()] : []),
    ...findInUrls(value),
  ]);
  return [...candidates, ...findInCommand(command)].filter(mayBeSecret);
}

/**
 * Gives a function that clears text of the job's secrets, also when they are escaped or encoded.
 * @param names of variables that are secret whatever they are called or hold
 * @param command one that the job runs
 */
export function createJobRedactor(names: string[], command = ''): (text: string) => string {
  const values = new Set([...names.flatMap((name) => process.env[name] ?? []), ...guessSecrets(command)]);
  const variables = [...values].map((value): Source => ({ label: 'variable', bytes: Buffer.from(value) }));
  return createRedactor([...variables, ...recallSecrets('masked'), ...recallSecrets('earlier-builds')]);
}
