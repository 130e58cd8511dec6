import { breakingNotes, type Footer, parseBody } from './footers.ts';
import { type Header, parseHeader, parseRevert } from './header.ts';

/** `type` is in lower case, and `breaking` comes from the `!` or from a footer. */
export interface Commit extends Header {
  body: string;
  footers: Footer[];
  breakingNotes: string[];
}

/** Reads a whole commit message. The result is `undefined` if its first line is neither conventional nor a revert. */
export function parseCommit(message: string): Commit | undefined {
  const [line = ''] = message.split(/[\r\n]/, 1);
  const header = parseRevert(line) ?? parseHeader(line);
  if ('problem' in header) return undefined;
  const { body, footers } = parseBody(message.slice(line.length));
  const notes = breakingNotes(footers);
  const breaking = header.breaking || notes.length > 0;
  return { ...header, type: header.type.toLowerCase(), breaking, body, footers, breakingNotes: notes };
}
