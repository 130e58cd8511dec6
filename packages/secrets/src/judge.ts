/** Anything shorter turns up in ordinary text. */
export const MIN_LENGTH = 6;
/** For a field that nothing marks as confidential. */
export const MIN_DETAIL_LENGTH = 8;

const HARMLESS = new RegExp(
  `^(?:${[
    'default|production|development|staging|testing|preview|release|latest|master|public|private|internal|localhost',
    '(?:en|dis)abled?|required?|optional|always|undefined|verbose|warning|bearer|secret|password|example|admin(?:istrator)?',
    'postgres(?:ql)?|mongodb|docker|ubuntu|runner|github|oauth2|x-access-token|__token__|service_account|application/json',
    String.raw`\d{4}-\d\d-\d\d(?:[T ][\d:.]+(?:Z|[+-][\d:]+)?)?|v?\d{1,3}\.\d{1,3}\.\d{1,3}|127\.0\.0\.1|0\.0\.0\.0`,
    String.raw`(?:us|eu|ap|ca|sa|me|af|europe|asia)-[a-z]+-?\d|\$\{.*\}|</?[\w:?-]+(?: [^<>]*)?>|\[[\w .-]+\]|[\s!-/:-@[-\x60{-~]{0,7}`,
    // PEM's armour, and the first line of an OpenSSH key, which is the same in most keys.
    String.raw`-----[\w ]+-----|b3BlbnNzaC1rZXktdjEAAAAABG5vbmUA.{38}`,
    String.raw`(?:[a-z]+2?\.)?(?:github\.com|npmjs\.org|pypi\.org|docker\.io|ghcr\.io|google(?:apis)?\.com|windows\.net)`,
  ].join('|')})$`,
  'i',
);

const CONFIDENTIAL_KEY =
  /passw(?:or)?d|passphrase|secret|(?:token|key|\b(?:pass|pwd|pin|auth|authorization|credentials?|sig|signature|salt|cookie))$/;
const DESCRIPTIVE_KEY =
  /\b(?:type|kind|version|region|zone|env|environment|port|mode|level|scopes?|project(?: id)?|namespace|context|protocol)$|^name$/;
const POINTING_KEY = /\b(?:name|id|ur[il]|file|path)$/;

/** A value that a build log has anyway, so that masking it would only damage the log. */
export function isHarmless(text: string): boolean {
  return text.length < 200 && HARMLESS.test(text);
}

/** What a field's name says about its value. */
export function judgeKey(key: string): 'confidential' | 'descriptive' | undefined {
  const words = key
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .trim()
    .toLowerCase();
  if (DESCRIPTIVE_KEY.test(words)) return 'descriptive';
  return CONFIDENTIAL_KEY.test(words) && !POINTING_KEY.test(words) ? 'confidential' : undefined;
}

/** Whether it has a long run in which letters, capitals and digits alternate more often than in words and numbers. */
export function looksRandom(text: string): boolean {
  return (text.match(/[\w+-]{16,}/g) ?? []).some((run) => {
    const alternations = run.match(/[a-z]\d|\d[a-z]|[A-Z]\d|\d[A-Z]|[a-z][A-Z](?![a-z]{2})|[A-Z]{2}[a-z]/g) ?? [];
    return alternations.length >= Math.min(6, Math.max(3, run.length / 10));
  });
}

/** Whether a piece of a secret could be a piece of a word or a number. */
export function looksOrdinary(piece: string): boolean {
  return /^(?:[A-Z]?[a-z\W_]*|[A-Z\W_]*|[\d\W]*)$/.test(piece);
}
