import { parseEnv } from 'node:util';
import { sequenceOf } from '@pitcrew/toolkit';
import { Composer, type CST, isMap, isPair, isScalar, isSeq, Lexer, Parser, visit } from '@pitcrew/vendor/yaml';
import { judgeKey, looksRandom } from './judge.ts';

export interface Field {
  /** Empty if it has no name. */
  key: string;
  value: string;
}

export interface Reading {
  fields: Field[];
  /** It was meant to be JSON, and is not. */
  malformed?: boolean;
}

const MAX_NESTING = 100;
const MAX_LEXEMES = 400_000;
const SCHEME = /^[a-z][\w+.:-]*:\/\//;
const USER_AND_PASSWORD = /(?:([^:/?#]*)(?::(\S*))?@)?/;
const HOSTS_PATH_AND_REST = /([^/?#;]*)([^?#;]*)(.*)$/;
const URL_PARTS = sequenceOf([SCHEME, USER_AND_PASSWORD, HOSTS_PATH_AND_REST], 'is');
// What follows the `@` in image:tag@sha256:… and in owner/action@v1.
const NO_DIGEST = /(?!sha\d+:)/;
const NO_VERSION = /(?!v?\d+(?:\.\d+){0,2}$)/;
// Connection strings without a scheme. Each has the user, the password, the host and what follows it.
const DSN_FORMS = [
  // Go's MySQL driver: user:password@tcp(host:3306)/database
  /^([^\s:=]*):(\S.*)@\w+\(([^()]*)\)(.*)$/,
  // user:password@host:5432/database
  sequenceOf([/^(?!jdbc:)([^\s:=/]*):(\S+)@/, NO_DIGEST, /([^\s@/?]*)([^\s@]*)$/]),
  // Oracle: user/password@//host:1521/service, also after jdbc:oracle:thin:
  sequenceOf([/^(?:jdbc:\w+:\w+:)?([\w$#]+)\/(\S+)@/, NO_DIGEST, NO_VERSION, /\/*([^\s@/?]+)([^@]*)$/]),
];
const QUOTED = String.raw`"(?:""|\\.|[^"\\])*"|'(?:''|\\.|[^'\\])*'|\{(?:\}\}|[^}]){0,200}\}`;
const LINE_FORMS = [
  /^(?:export +)?([\w./:@-]+)\s*(?:=(?!=|$)|:\s)\s*(.*)$/s,
  /^"([^"]*)"\s*:\s*(.*?),?$/s,
  /^<([\w:-]+)>([^<]+)<\/\1>$/,
  /(?:^| )(password) +(\S+)/,
];

/** The fields of a JSON, YAML, dotenv, INI, URL or connection-string value. A plain value has none. */
export function readFields(text: string): Reading {
  const json = /^(?:\{|\[\s*[{["\d])/.test(text);
  const { fields, valid } =
    json || /^(?:- |[^\s=]+:(?:\s|$))/m.test(text) ? readYaml(text) : { fields: [], valid: false };
  // A password with ": " in it makes a connection string look like YAML.
  if (valid) return { fields: json ? fields : [...fields, ...readDsn(text)] };
  // What a parser makes of a broken document is kept too: a spare mask does less harm than a missing one.
  const malformed = json && /"\s*:/.test(text);
  const others = text.includes('\n') ? readLines(text) : (readUrl(text) ?? [...readDsn(text), ...readPairs(text)]);
  return { fields: [...(malformed ? fields : []), ...others], malformed };
}

/** Reads JSON too. Every scalar keeps its spelling, and aliases are not expanded. */
function readYaml(text: string): { fields: Field[]; valid: boolean } {
  // With one of these set, the library prints what it reads.
  delete process.env.LOG_TOKENS;
  delete process.env.LOG_STREAM;
  const fields: Field[] = [];
  // The parser makes an Error for each syntax error, and their stack traces take longer than the parsing.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
    const documents = [...composer.compose(tokensOf(text))];
    for (const document of documents) {
      visit(document, {
        Scalar(place, { source = '' }, path) {
          const key = path.findLast((node) => isPair(node))?.key;
          if (place !== 'key') fields.push({ key: isScalar(key) ? (key.source ?? '') : '', value: source });
        },
      });
    }
    const whole = documents.every(
      ({ errors, contents }) => errors.length === 0 && (!isScalar(contents) || !contents.source),
    );
    return {
      fields,
      valid: whole && fields.length > 0 && documents.some(({ contents }) => isMap(contents) || isSeq(contents)),
    };
  } catch {
    return { fields, valid: false };
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Throws for more nesting or syntax than a real secret has, on which the parser would spend many seconds. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_NESTING || ++count > MAX_LEXEMES) throw new Error('It is too involved.');
  }
  yield* parser.end();
}

function readLines(text: string): Field[] {
  const lines = text.split('\n').map((line) => line.trim());
  const fields = lines.flatMap((line): Field[] => {
    const [, key = '', value = line] = LINE_FORMS.map((form) => form.exec(line)).find(Boolean) ?? [];
    if (!key) return /^(?:[#;] |$|[\w-]{1,30}\s*[=:]$)/.test(line) ? [] : [{ key, value }];
    return unquote(value.replace(/\s#.*/, '').trim()).map((value) => ({ key, value }));
  });
  // Only dotenv's own rules give values of several lines; only the line reader sees a name that is set twice.
  const dotenv = fields.some(({ key }) => key) ? Object.entries(parseEnv(text)) : [];
  return [...fields, ...dotenv.map(([key, value = '']) => ({ key, value }))];
}

function readUrl(text: string): Field[] | undefined {
  const [whole, user = '', password = '', hosts = '', path = '', rest = ''] = URL_PARTS.exec(text) ?? [];
  if (!whole) return undefined;
  const fields = [
    { key: 'user', value: user },
    { key: 'password', value: password },
    ...hosts.split(',').map((host) => ({ key: 'host', value: host.replace(/:\d+$/, '') })),
    ...path
      .split('/')
      .filter(looksRandom)
      .map((value) => ({ key: 'segment', value })),
    ...pairsOf(rest.slice(1), rest.startsWith(';') ? ';' : '&#'),
  ];
  return fields.flatMap(withDecoded);
}

function readDsn(text: string): Field[] {
  // The patterns take quadratic time, and no connection string is this long.
  if (text.length > 4096) return [];
  const [whole, user = '', password = '', host = '', rest = ''] =
    DSN_FORMS.map((form) => form.exec(text)).find(Boolean) ?? [];
  if (!whole) return [];
  const fields = [
    { key: 'user', value: user },
    ...unquote(password).map((value) => ({ key: 'password', value })),
    { key: 'host', value: host.replace(/:\d+$/, '') },
    ...pairsOf(rest.replace(/^[^?]*\??/, ''), '&'),
  ];
  return fields.flatMap(withDecoded);
}

/** `a=b;c=d`, `a=b&c=d` and `a=b c=d`; and one pair, if its name is one and not a piece of a password. */
function readPairs(text: string): Field[] {
  const lists = [pairsOf(text, ';'), pairsOf(text, '&').flatMap(withDecoded), pairsOf(text, ' ')];
  const list = lists.find((fields) => new Set(fields.map(({ key }) => key)).size > 1);
  return list ?? readLines(text).filter(({ key }) => judgeKey(key) || /^[A-Z]+(?:_[A-Z\d]+)+$/.test(key));
}

function pairsOf(text: string, separators: string): Field[] {
  const name = separators === ';' ? String.raw`\w[\w .-]{0,40}` : String.raw`[\w.-]{1,40}`;
  const pair = new RegExp(`(?:^|[${separators}]) ?(${name})=(${QUOTED}|[^${separators}]*)`, 'g');
  return [...text.matchAll(pair)].flatMap(([, key = '', value = '']) =>
    unquote(value).map((value) => ({ key, value })),
  );
}

/** The value as it is written, and as the formats that double or escape a quote mean it. */
function unquote(text: string): string[] {
  const [, inner, quote = ''] = /^["'{](.*)(["'}])$/.exec(text) ?? [];
  if (inner === undefined || /^\{\s*"/.test(text)) return [text.replace(/^["'](?=-----)/, '')];
  return [...new Set([inner, inner.replaceAll(quote + quote, quote).replace(/\\([\\"'$`])/g, '$1')])];
}

function withDecoded({ key, value }: Field): Field[] {
  try {
    const values = [value, decodeURIComponent(value), decodeURIComponent(value.replaceAll('+', ' '))];
    return [...new Set(values)].map((value) => ({ key, value }));
  } catch {
    return [{ key, value }];
  }
}
