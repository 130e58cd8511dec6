// BuildKit parses the Dockerfile. This is the little that has to be known before it is asked.
import { readFileSync } from 'node:fs';
import { UserError } from '@pitcrew/toolkit';

/** Refuses what BuildKit would answer with an error that hides the cause. It takes any encoding that extends ASCII. */
export function readDockerfile(file: string): string {
  const text = readFileSync(file, 'utf8');
  if (text.slice(0, 4).includes('\0')) {
    throw new UserError(`${file} is UTF-16 or UTF-32, which BuildKit cannot read. Save it as UTF-8.`);
  }
  if (/^[^\r\n]*\r\s*\S/.test(text) && !text.includes('\n')) {
    throw new UserError(`${file} has lines that end in CR alone, which BuildKit cannot read. Save it with LF or CRLF.`);
  }
  return text;
}

function instructions(text: string): string[] {
  const escape = /^[^\S\n]*#[ \t]*escape[ \t]*=[ \t]*`/im.test(text) ? '`' : '\\';
  const lines = text.split('\n').map((line) => line.trimEnd());
  return lines
    .filter((line) => !/^\s*(#|$)/.test(line))
    .map((line) => (line.endsWith(escape) ? line.slice(0, -1) : `${line}\n`))
    .join('')
    .split('\n');
}

/** The words that may name an image which the build starts from or copies from. */
export function possibleImages(text: string, values: readonly string[]): Set<string> {
  const named = instructions(text).flatMap((line) => line.match(/^\s*(FROM|ARG)\s.*|from=\S+/gi) ?? []);
  const stages = named.flatMap((line) => /^\s*FROM\s.*\sAS\s+(\S+)$/i.exec(line)?.[1]?.toLowerCase() ?? []);
  const words = [...named, ...values].join(' ').replaceAll('docker-image://', '');
  return new Set(words.split(/[\s=,"']+/)).difference(new Set(stages));
}
