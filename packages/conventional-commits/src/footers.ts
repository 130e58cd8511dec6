import { ownText } from './own-text.ts';

export interface Footer {
  token: string;
  /** May span lines. For `Refs #12` it is `#12`. */
  value: string;
}

const BREAKING = /^BREAKING[ -]CHANGE$/;
const FOOTER = /^(BREAKING CHANGE|\w[\w-]*)(?::(?: |$)| (?=#))/;
const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;

/**
 * Splits what follows the header. The footers start with the first paragraph that starts like one. A breaking change
 * counts without the blank line too, because to miss one is worse. Nothing in fenced code is a footer, and comments and
 * folded sections are left out.
 */
export function parseBody(text: string): { body: string; footers: Footer[] } {
  const body: string[] = [];
  const footers: { token: string; lines: string[] }[] = [];
  let startsParagraph = true;
  let fence: string | undefined;
  for (const line of ownText(text).split(/\r\n?|\n/)) {
    const [prefix = '', token] = (fence === undefined && FOOTER.exec(line)) || [];
    if (token !== undefined && (startsParagraph || footers.length > 0 || BREAKING.test(token))) {
      footers.push({ token, lines: [line.slice(prefix.length)] });
    } else {
      (footers.at(-1)?.lines ?? body).push(line);
    }
    if (fence === undefined) fence = FENCE.exec(line)?.[1];
    // A line such as ```js inside a block does not close it.
    else if (line.trimStart().startsWith(fence) && /^(`+|~+)$/.test(line.trim())) fence = undefined;
    startsParagraph = line.trim() === '';
  }
  return {
    body: body.join('\n').trim(),
    footers: footers.map(({ token, lines }) => ({ token, value: lines.join('\n').trim() })),
  };
}

/** What the `BREAKING CHANGE` footers say. One that says nothing, as in a template left blank, is none. */
export function breakingNotes(footers: readonly Footer[]): string[] {
  return footers.filter(({ token, value }) => BREAKING.test(token) && value).map(({ value }) => value);
}

/** The version that a `Release-As` footer asks for, as written. */
export function requestedRelease(footers: readonly Footer[]): string | undefined {
  const footer = footers.findLast(({ token, value }) => token.toLowerCase() === 'release-as' && value);
  return footer?.value.split('\n', 1)[0]?.trim();
}
