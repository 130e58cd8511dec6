import { readFileSync } from 'node:fs';
import { UserError } from '@pitcrew/toolkit';

/** Refuses what BuildKit would answer with an error that hides the cause. It takes any encoding that extends ASCII. */
export function checkEncoding(file: string): void {
  const text = readFileSync(file, 'utf8');
  if (text.slice(0, 4).includes('\0')) {
    throw new UserError(`${file} is UTF-16 or UTF-32, which BuildKit cannot read. Save it as UTF-8.`);
  }
  if (/^[^\r\n]*\r\s*\S/.test(text) && !text.includes('\n')) {
    throw new UserError(`${file} has lines that end in CR alone, which BuildKit cannot read. Save it with LF or CRLF.`);
  }
}
