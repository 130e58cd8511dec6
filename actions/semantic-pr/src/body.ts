import { breakingNotes, parseBody } from '@pitcrew/conventional-commits';

/** One that is never closed is a comment only at the start of a line. Elsewhere it is text, as in `<!--`. */
function withoutComments(body: string): string {
  const end = body.includes('-->') ? body.lastIndexOf('-->') + 3 : 0;
  return body.slice(0, end).replace(/<!--.*?(?:-->|$)/gs, '') + body.slice(end).replace(/^ {0,3}<!--.*/ms, '');
}

/**
 * Whether a description has a breaking-change footer of its own. Templates explain the footer in comments, and update
 * bots quote other projects' footers in folded sections.
 */
export function announcesBreak(body: string): boolean {
  let depth = 0;
  let own = '';
  for (const piece of withoutComments(body).split(/(^[ \t]*<details\b|<\/details>)/im)) {
    if (/^[ \t]*<details$/i.test(piece)) depth++;
    else if (/^<\/details>$/i.test(piece)) depth = Math.max(depth - 1, 0);
    else if (depth === 0) own += piece;
  }
  return breakingNotes(parseBody(own).footers).length > 0;
}
