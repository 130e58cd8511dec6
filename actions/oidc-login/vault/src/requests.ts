import { anyOf, sequenceOf } from '@pitcrew/toolkit';

/** One entry of the input `secrets`. */
export interface SecretRequest {
  path: string;
  /** As written: a key, a path of keys, a JSONata path, `*` or `**`. */
  selector: string;
  /** The name, or with a wildcard the start of each name. */
  name: string | undefined;
}

const SECRET_PATH = /\/*(?<path>[^\s|/][^\s|]*)/;
const SELECTOR = /(?<selector>(?:"[^"]*"|`[^`]*`|[^\s|"`])+)/;
const OPTIONAL_NAME = /(?:\s*\|\s*(?<name>[^\s|=<]+))?/;
const ENTRY = sequenceOf([/^/, SECRET_PATH, /\s+/, SELECTOR, OPTIONAL_NAME, /$/]);
const QUOTED_KEYS = [/"([^"]*)"/, /`([^`]*)`/, /'([^']*)'(?=$|[.[])/];
const INDEX = /\[(\d+)\]/;
const BARE_KEY = /([^."`[\]]+)/;
const STEP = anyOf([...QUOTED_KEYS, INDEX, BARE_KEY], 'g');
const PLAIN_SELECTOR = /^(?:"[^"]*"|`[^`]*`|\[\d+\]|[^"`[\](){}*])+$/;

export function parseRequests(text: string): SecretRequest[] {
  return text
    .replace(/^[ \t]*#.*/gm, '')
    .split(';')
    .map((entry) => entry.trim())
    .flatMap((entry) => (ENTRY.test(entry) ? entry : entry.split(/[\r\n]/).map((line) => line.trim())))
    .filter(Boolean)
    .map((entry) => {
      const { path, selector, name } = ENTRY.exec(entry)?.groups ?? {};
      if (!path || !selector) throw new Error(`expected "<path> <key>" or "<path> <key> | <NAME>", not "${entry}"`);
      // An address ends at a `#`, so another secret would be read.
      return { path: path.replaceAll('#', '%23'), selector, name };
    });
}

/** The keys that a selector goes through, unless it needs JSONata. A `$` is the value reached so far. */
export function stepsOf(selector: string): string[] | undefined {
  if (!PLAIN_SELECTOR.test(selector)) return undefined;
  const steps = [...selector.matchAll(STEP)];
  return steps.filter(([written]) => written !== '$' || steps.length === 1).map((match) => match.slice(1).join(''));
}

/** The name that HashiCorp's action derives from a key. */
export function nameFor(key: string): string {
  return key.replaceAll('.', '__').replace(/[^\p{L}\p{N}_]/gu, '');
}
