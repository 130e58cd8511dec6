import { parseEnv } from 'node:util';
import { messageOf, readTextFile } from '@pitcrew/toolkit';
import { UsageError } from '../command.ts';

const QUOTED_VALUE = /=[ \t]*(["'`])[^]*?\1/g;
const VALID_LINE = /^\s*(#|$|(export\s+)?\w+\s*=(?!\s*["'`]))/;

/** The secrets in a dotenv file. No error shows its text. */
export function readSecretFile(file: string): Record<string, string> {
  let text: string;
  try {
    text = readTextFile(file).replace(/\r\n?/g, '\n');
  } catch (error) {
    throw new UsageError(`--secret-file: ${messageOf(error)}`);
  }
  // Node's parser passes over a line that it cannot read.
  const outline = text.replace(/^[ \t]*#.*/gm, '').replace(QUOTED_VALUE, (value) => `=${value.replace(/[^\n]/g, '')}`);
  const wrong = outline.split('\n').findIndex((line) => !VALID_LINE.test(line));
  if (wrong >= 0) throw new UsageError(`--secret-file: line ${wrong + 1} of ${file} is not NAME=VALUE.`);
  return parseEnv(text) as Record<string, string>;
}
