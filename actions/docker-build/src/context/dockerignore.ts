// BuildKit applies the ignore file. It is read here only to tell which files a warning should name.
import path from 'node:path';
import { picomatch } from '@pitcrew/vendor/picomatch';

interface Rule {
  pattern: string;
  isException: boolean;
  matches: (file: string) => boolean;
}

const DOCKER_SYNTAX = { dot: true, nobrace: true, noextglob: true, nonegate: true };

/** Whether a pattern of Docker's matches a path, or a folder above it. */
export function matcher(pattern: string): (file: string) => boolean {
  // To Docker these are plain characters, and `**.log` crosses folders.
  const glob = pattern.replace(/[()|+]/g, '[$&]').replace(/(^|\/)\*\*(?=[^/])/g, '$1**/*');
  const matches = picomatch(glob, DOCKER_SYNTAX);
  return (file) => file.split('/').some((_, index, parts) => matches(parts.slice(0, index + 1).join('/')));
}

/** Whether a pattern could match something inside a folder. */
export function mayMatchInside(pattern: string, folder: string): boolean {
  const fixedStart = pattern.split(/[*?[\\]/)[0] ?? '';
  return fixedStart.startsWith(`${folder}/`) || (fixedStart !== pattern && `${folder}/`.startsWith(fixedStart));
}

/** As a path from the context's root, which is itself ''. */
export function fromRoot(pattern: string): string {
  return path.posix.resolve('/', pattern).slice(1);
}

export class Dockerignore {
  readonly #rules: Rule[] = [];

  constructor(text: string) {
    for (const line of text.replace(/^\ufeff/, '').split('\n')) {
      if (line.startsWith('#')) continue;
      const isException = line.trim().startsWith('!');
      const pattern = fromRoot(line.trim().replace(/^!\s*/, ''));
      if (pattern) this.#rules.push({ pattern, isException, matches: matcher(pattern) });
    }
  }

  ignores(file: string): boolean {
    return this.#rules.findLast(({ matches }) => matches(file))?.isException === false;
  }

  /** Whether a folder is ignored, and no exception can bring back a file in it. */
  ignoresAllOf(folder: string): boolean {
    const last = this.#rules.findLastIndex(({ matches }) => matches(folder));
    const mayBringBack = ({ pattern, isException }: Rule): boolean => isException && mayMatchInside(pattern, folder);
    return this.ignores(folder) && !this.#rules.slice(last).some(mayBringBack);
  }
}
