type Escape = (text: string) => string;

const hex = (code: number, width: number): string => code.toString(16).padStart(width, '0');
const json: Escape = (text) => JSON.stringify(text).slice(1, -1);
const unicode: Escape = (character) => `\\u${hex(character.charCodeAt(0), 4)}`;
const ascii: Escape = (text) => json(text).replace(/[\u007f-\uffff]/g, unicode);

/** Percent-encodes all but letters, digits, `_.-` and the characters `kept`. */
function percent(text: string, kept: string): string {
  return text.replace(/[^\w.-]/gu, (character) => {
    if (kept.includes(character)) return character;
    const code = character.charCodeAt(0);
    return code < 128 ? `%${hex(code, 2).toUpperCase()}` : encodeURIComponent(character.toWellFormed());
  });
}

function backslash(special: RegExp): Escape {
  return (text) => text.replace(special, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t');
}

function entities(quote: string, apostrophe: string): Escape {
  const names: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': quote, "'": apostrophe };
  return (text) => text.replace(/[&<>"']/g, (character) => names[character] ?? character);
}

/** The ways in which common tools and libraries escape a string. */
export const ESCAPES: Escape[] = [
  // Strict, and encodeURIComponent; Python's quote; encodeURI; a URL's password; twice over.
  ...['~', "~!*'()", '~/', "~!*'();/?:@&=+$,#", "~!*'()&+$,%"].map(
    (kept): Escape =>
      (text) =>
        percent(text, kept),
  ),
  (text) => percent(percent(text, '~'), '~'),
  // Forms: curl, Python and Go; browsers and Java; PHP. Then in lower case, as curl 7 and .NET have it.
  ...['~ ', '* ', ' '].map(
    (kept): Escape =>
      (text) =>
        percent(text, kept).replaceAll(' ', '+'),
  ),
  ...['~', '~ ', '!*() '].map(
    (kept): Escape =>
      (text) =>
        percent(text, kept)
          .replaceAll(' ', '+')
          .replace(/%../g, (escape) => escape.toLowerCase()),
  ),
  // JSON: once and twice; Python and jq -a; PHP; Go; .NET.
  json,
  (text) => json(json(text)),
  ascii,
  (text) => ascii(text).replaceAll('/', '\\/'),
  (text) => json(text).replace(/[<>&]/g, unicode),
  (text) =>
    ascii(text).replace(/\\"|[<>&'+`]|\\u.{4}|\\./g, (found) => {
      const escape = found === '\\"' || found.length === 1 ? unicode(found.slice(-1)) : found;
      return escape.slice(0, 2) + escape.slice(2).toUpperCase();
    }),
  // Shells: set -x; shlex and dash; printf %q; export -p; $'…' and Python's repr. Then SQL and YAML; CSV.
  (text) => text.replaceAll("'", `'\\''`),
  (text) => text.replaceAll("'", `'"'"'`),
  backslash(/[ !"$&'()*,;<>?[\\\]^`{|}]/g),
  backslash(/["$\\`]/g),
  backslash(/['\\]/g),
  backslash(/\\/g),
  // Bash outside a UTF-8 locale.
  (text) =>
    Buffer.from(backslash(/['\\]/g)(text))
      .toString('latin1')
      .replace(/[\x80-\xff]/g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`),
  (text) => text.replaceAll("'", "''"),
  (text) => text.replaceAll('"', '""'),
  // XML and HTML.
  ...[
    ['"', "'"],
    ['&quot;', "'"],
    ['&quot;', '&apos;'],
    ['&quot;', '&#x27;'],
    ['&quot;', '&#39;'],
    ['&#34;', '&#39;'],
  ].map(([quote = '', apostrophe = '']) => entities(quote, apostrophe)),
];
