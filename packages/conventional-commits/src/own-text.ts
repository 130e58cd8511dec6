const FOLD_TAG = /((?:^|(?<=>))[ \t]*<details\b|<\/details>)/im;

/**
 * A description without its HTML comments and `<details>` sections. Templates explain the footers in comments, and
 * update bots quote other projects' footers in folded sections. A squash merge copies both into the commit.
 */
export function ownText(description: string): string {
  let depth = 0;
  let own = '';
  for (const piece of withoutComments(description).split(FOLD_TAG)) {
    const tag = piece.trimStart().toLowerCase();
    if (tag === '<details') depth++;
    else if (tag === '</details>') depth = Math.max(depth - 1, 0);
    else if (depth === 0) own += piece;
  }
  return own;
}

/** One that is never closed is a comment only at the start of a line. Elsewhere it is text, as in `<!--`. */
function withoutComments(text: string): string {
  const end = text.includes('-->') ? text.lastIndexOf('-->') + 3 : 0;
  return text.slice(0, end).replace(/<!--.*?(?:-->|$)/gs, '') + text.slice(end).replace(/^ {0,3}<!--.*/ms, '');
}
