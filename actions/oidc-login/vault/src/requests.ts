/** One entry of the input `secrets`. */
export interface SecretRequest {
  path: string;
  /** As written: a key, a path of keys, `*` or `**`. */
  selector: string;
  /** The name, or with a wildcard the start of each name. */
  name: string | undefined;
}

const ENTRY =
  /^\/*(?<path>[^\s|/][^\s|]*)\s+(?<selector>(?:"[^"]*"|`[^`]*`|[^\s|"`])+)(?:\s*\|\s*(?<name>[^\s|=<]+))?$/;
const STEP = /"([^"]*)"|`([^`]*)`|\[(\d+)\]|([^."`[\]]+)/g;
const PLAIN_SELECTOR = /^(?:\*\*?|(?:"[^"]*"|`[^`]*`|\[\d+\]|[^"`[\](){}*])+)$/;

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
      if (!PLAIN_SELECTOR.test(selector)) {
        throw new Error(
          `${selector} is not a key or a path such as db.hosts[0]. Quote a key with these characters; JSONata is not supported`,
        );
      }
      // An address ends at a `#`, so another secret would be read.
      return { path: path.replaceAll('#', '%23'), selector, name };
    });
}

/** The keys that a selector goes through. */
export function stepsOf(selector: string): string[] {
  return [...selector.matchAll(STEP)].map((match) => match.slice(1).join(''));
}

/** The name that HashiCorp's action derives from a key. */
export function nameFor(key: string): string {
  return key.replaceAll('.', '__').replace(/[^\p{L}\p{N}_]/gu, '');
}
