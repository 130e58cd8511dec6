import { anyOf, sequenceOf } from '@pitcrew/toolkit';

/** Anything shorter turns up in ordinary text. */
export const MIN_LENGTH = 6;
/** For a whole secret, where a chance match does little harm. */
export const MIN_LITERAL_LENGTH = 4;
/** For a field that nothing marks as confidential. */
export const MIN_DETAIL_LENGTH = 8;

const COMMON_WORDS = [
  // Environments and settings.
  ...['default', 'production', 'development', 'staging', 'testing', 'preview', 'release', 'latest', 'master'],
  ...['public', 'private', 'internal', 'localhost', 'enable', 'enabled', 'disable', 'disabled'],
  ...['require', 'required', 'optional', 'always', 'undefined', 'verbose', 'warning'],
  // Logins.
  ...['bearer', 'secret', 'password', 'example', 'admin', 'administrator'],
  ...['oauth2', 'x-access-token', '__token__', 'service_account'],
  // Products and protocols.
  ...['postgres', 'postgresql', 'mongodb', 'docker', 'ubuntu', 'runner', 'github', 'application/json'],
];
const COMMON_DOMAINS = [
  'github.com',
  'npmjs.org',
  'pypi.org',
  'docker.io',
  'ghcr.io',
  'google.com',
  'googleapis.com',
  'windows.net',
];
const REGION_PREFIXES = ['us', 'eu', 'ap', 'ca', 'sa', 'me', 'af', 'europe', 'asia'];
const COMMON_FORMS = {
  date: /\d{4}-\d\d-\d\d(?:[T ][\d:.]+(?:Z|[+-][\d:]+)?)?/,
  version: /v?\d{1,3}\.\d{1,3}\.\d{1,3}/,
  localAddress: anyOf(['127.0.0.1', '0.0.0.0']),
  host: sequenceOf([/(?:[a-z]+2?\.)?/, anyOf(COMMON_DOMAINS)]),
  cloudRegion: sequenceOf([anyOf(REGION_PREFIXES), /-[a-z]+-?\d/]),
  variable: /\$\{.*\}/,
  xmlTag: /<\/?[\w:?-]+(?: [^<>]*)?>/,
  iniSection: /\[[\w .-]+\]/,
  punctuation: /[\s!-/:-@[-`{-~]{0,7}/,
  pemMarker: /-----[\w ]+-----/,
  // The same in most keys.
  firstLineOfOpenSshKey: /b3BlbnNzaC1rZXktdjEAAAAABG5vbmUA.{38}/,
};
const HARMLESS = sequenceOf([/^/, anyOf([...COMMON_WORDS, ...Object.values(COMMON_FORMS)]), /$/], 'i');
const PLACEHOLDER = sequenceOf(
  [/^/, anyOf(['', 'true', 'false', 'null', 'yes', 'no', '0', '1', /\$\{.*\}/, /-----.*/]), /$/],
  'i',
);

const lastWord = (words: string[]): RegExp => sequenceOf([/\b/, anyOf(words), /$/]);

const CONFIDENTIAL_KEY = anyOf([
  'password',
  'passwd',
  'passphrase',
  'secret',
  /token$/,
  /key$/,
  lastWord(['pass', 'pwd', 'pin', 'auth', 'authorization', 'credential', 'credentials']),
  lastWord(['sig', 'signature', 'salt', 'cookie']),
]);
const DESCRIPTIVE_KEY = anyOf([
  /^name$/,
  lastWord(['type', 'kind', 'version', 'region', 'zone', 'env', 'environment', 'port', 'mode', 'level']),
  lastWord(['scope', 'scopes', 'project', 'project id', 'namespace', 'context', 'protocol']),
]);
/** Words that mark a credential anywhere in a variable's name, as in `GH_TOKEN_RO`. */
const CREDENTIAL_WORD = sequenceOf([
  /\b/,
  anyOf(['token', 'apikey', 'pat', 'pw', 'jwt', 'creds', 'credential', 'credentials', 'npmrc', 'netrc']),
  /\b/,
]);
/** A key such as `password_file` says where a secret is, and holds none. */
const POINTING_KEY = lastWord(['name', 'id', 'uri', 'url', 'file', 'path']);

const LETTER_BESIDE_DIGIT = /[a-zA-Z]\d|\d[a-zA-Z]/;
// But not the start of a word in camel case.
const CHANGE_OF_CASE = /[a-z][A-Z](?![a-z]{2})|[A-Z]{2}[a-z]/;
const ALTERNATION = anyOf([LETTER_BESIDE_DIGIT, CHANGE_OF_CASE], 'g');

/** A value that a build log has anyway, so that masking it would only damage the log. */
export function isHarmless(text: string): boolean {
  return text.length < 200 && HARMLESS.test(text);
}

/** What a confidential field may hold in place of a secret: nothing, a switch, a variable or a PEM marker. */
export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}

function splitIntoWords(key: string): string {
  return key
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .trim()
    .toLowerCase();
}

/** What a field's name says about its value. */
export function judgeKey(key: string): 'confidential' | 'descriptive' | undefined {
  const words = splitIntoWords(key);
  if (DESCRIPTIVE_KEY.test(words)) return 'descriptive';
  return CONFIDENTIAL_KEY.test(words) && !POINTING_KEY.test(words) ? 'confidential' : undefined;
}

/** Whether a variable or a build argument is named like a credential. */
export function isCredentialName(name: string): boolean {
  const verdict = judgeKey(name);
  if (verdict) return verdict === 'confidential';
  const words = splitIntoWords(name);
  return CREDENTIAL_WORD.test(words) && !POINTING_KEY.test(words);
}

/** Whether it has a long run in which letters, capitals and digits alternate more often than in words and numbers. */
export function looksRandom(text: string): boolean {
  return (text.match(/[\w+-]{16,}/g) ?? []).some((run) => {
    const alternations = run.match(ALTERNATION) ?? [];
    return alternations.length >= Math.min(6, Math.max(3, run.length / 10));
  });
}

/** Whether a piece of a secret could be a piece of a word or a number. */
export function looksOrdinary(piece: string): boolean {
  return /^(?:[A-Z]?[a-z\W_]*|[A-Z\W_]*|[\d\W]*)$/.test(piece);
}
