import { isUtf8 } from 'node:buffer';
import { decodeBinary, textOf } from './decode.ts';
import { type Field, readFields, type Reading } from './fields.ts';
import {
  isHarmless,
  isPlaceholder,
  judgeKey,
  looksRandom,
  MIN_DETAIL_LENGTH,
  MIN_LENGTH,
  MIN_LITERAL_LENGTH,
} from './judge.ts';
import type { Source } from './sources.ts';

/**
 * - `value`: confidential, with nothing else inside: a token, a password, a PEM key.
 * - `whole`: a secret that holds values, or one that is not text.
 * - `line`: one line of a value.
 * - `detail`: a field that may or may not be confidential, such as a user or a host.
 */
export type Kind = 'value' | 'whole' | 'line' | 'detail';

export interface Part {
  kind: Kind;
  bytes: Buffer;
  /** Absent for binary data. */
  text?: string;
}

export interface Secret {
  label: string;
  parts: Part[];
  /** The secret, or passwords in it, where they are too short or too common for their other forms to mean anything. */
  literals: string[];
  /** They quote nothing of the secret, not even a field's name. */
  warnings: string[];
}

const MAX_DEPTH = 8;
const RANK: Kind[] = ['detail', 'line', 'whole', 'value'];

/**
 * Finds everything in a secret that could be printed on its own.
 * @param ignored names fields that are not secret
 * @param everyField also takes the long fields that look harmless, such as a region
 */
export function takeApart({ label, bytes }: Source, ignored: string[] = [], everyField = false): Secret {
  const parts = new Map<string, Part>();
  const literals: string[] = [];
  const warnings = new Set<string>();
  const visited = new Set<string>();
  const ignoredKeys = new Set(ignored.map((key) => key.toLowerCase()));

  function add(kind: Kind, content: string | Buffer): void {
    const part =
      typeof content === 'string' ? { kind, text: content, bytes: Buffer.from(content) } : { kind, bytes: content };
    const id = part.bytes.toString('latin1');
    const known = parts.get(id);
    if (!known || (part.text && RANK.indexOf(kind) > RANK.indexOf(known.kind))) parts.set(id, part);
  }

  function visitBytes(data: Buffer, text: string | undefined, depth: number): void {
    const trimmed = text?.trim();
    if (trimmed === undefined ? data.length < MIN_LENGTH : !isMaskable(trimmed)) return;
    if (trimmed) visit(trimmed, true, depth);
    // The encodings of a file depend on its line ends too. Every layout allows for one final line feed.
    if (!data.equals(Buffer.from(`${trimmed}\n`))) add('whole', data);
  }

  function visit(text: string, confidential: boolean, depth: number): void {
    const id = `${confidential} ${text}`;
    if (visited.has(id) || depth > MAX_DEPTH) return;
    visited.add(id);
    const reading = readFields(text);
    const { fields, malformed } = reading;
    if (malformed) warnings.add('looks like JSON but cannot be read as such, so some of its fields may be missed');

    const named = fields.some(({ key }) => key);
    const isList = /^(?:\[|- )/.test(text) && fields.length > 0;
    if (named || isList) visitContainer(text, reading, confidential, depth);
    else visitValue(text, fields, confidential, depth);
  }

  function visitContainer(text: string, { fields, malformed }: Reading, confidential: boolean, depth: number): void {
    // A list has no names to judge by.
    const secretList = confidential && !fields.some(({ key }) => key);
    for (const { key, value } of fields) {
      if (!ignoredKeys.has(key.toLowerCase())) visitField(secretList ? 'secret' : key, value.trim(), depth + 1);
    }
    if (confidential || !text.includes('://')) add(confidential ? 'whole' : 'detail', text);
    // Tokens in comments, and in whatever else the readers pass over.
    const judged = new Set(malformed ? [] : fields.flatMap(({ key, value }) => randomWords(`${key} ${value}`)));
    for (const word of text.includes('\n') || malformed ? randomWords(text) : []) {
      if (!judged.has(word)) visit(word, true, depth + 1);
    }
  }

  function visitValue(text: string, lines: Field[], confidential: boolean, depth: number): void {
    add(confidential ? 'value' : 'detail', text);
    for (const { value: line } of lines) {
      if (/^\{.+\}$|:\/\/|@/.test(line)) visit(line, confidential, depth + 1);
      else if (isMaskable(line)) add(confidential ? 'line' : 'detail', line);
    }
    // `Bearer <token>` and `user:password`.
    const inner = /^(?:Bearer |Basic |token |[\w.@-]+:)(\S+)$/i.exec(text)?.[1] ?? '';
    if (confidential && isMaskable(inner)) visit(inner, true, depth + 1);
    if (lines.length === 0 && /[ "]/.test(text)) for (const word of randomWords(text)) visit(word, true, depth + 1);

    const decoded = decodeBinary(text, /^(?:[\da-f]{2}){8,}$/i.test(text) ? 'hex' : 'base64');
    if (!decoded || text.startsWith('-----')) return;
    const readable = isUtf8(decoded) ? textOf(decoded) : undefined;
    if (confidential || readable) visitBytes(decoded, readable, depth + 1);
  }

  function visitField(key: string, value: string, depth: number): void {
    const verdict = judgeKey(key);
    const confidential = verdict === 'confidential' || looksRandom(value);
    if (everyField && value.length >= MIN_DETAIL_LENGTH) {
      visit(value, confidential, depth);
    } else if (isMaskable(value)) {
      if (confidential || (verdict !== 'descriptive' && value.length >= MIN_DETAIL_LENGTH))
        visit(value, confidential, depth);
    } else if (verdict === 'confidential' && !isPlaceholder(value)) {
      // A field called `key` often holds a plain word.
      if (value.length >= MIN_LITERAL_LENGTH && key.toLowerCase() !== 'key') literals.push(value);
      warnings.add('has a password, key or token that is too short or too common to mask in every form, or look for');
    }
  }

  const text = textOf(bytes);
  visitBytes(bytes, text, 0);
  // A mask is one line.
  if (![...parts.values()].some((part) => text === undefined || part.text?.includes('\n') === false)) {
    literals.push(...(text?.split('\n') ?? []).map((line) => line.trim()).filter((line) => !isPlaceholder(line)));
    warnings.add(`is too short (under ${MIN_LENGTH} characters) or too common to mask in every form, or look for`);
  }
  const sentences = [...warnings].map((warning) => `The ${label} ${warning}.`);
  return { label, parts: [...parts.values()], literals, warnings: sentences };
}

function isMaskable(text: string): boolean {
  return text.length >= MIN_LENGTH && !isHarmless(text);
}

function randomWords(text: string): string[] {
  return (text.replace(/\\[nrt]/g, ' ').match(/[\w+/.~-]{16,}={0,2}/g) ?? []).filter(
    (word) => looksRandom(word) && !isHarmless(word),
  );
}
