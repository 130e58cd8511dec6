import type { Span, Use } from './uses.ts';

/** What a reference is to become. */
export interface Rewrite {
  value: string;
  /** The name for the comment. */
  label?: string;
  /** The part of the comment that the label replaces. Without it, the label goes in front of the comment. */
  replaces?: Span;
  /** Removes the whole comment. */
  dropsLabel?: boolean;
}

/** Replaces the references and their labels, and no other character. */
export function applyRewrites(text: string, rewrites: readonly [Use, Rewrite][]): string {
  const edits = rewrites.flatMap(([use, rewrite]) => editsFor(use, rewrite)).sort((a, b) => a.start - b.start);
  let result = '';
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

function editsFor(
  { span, comment }: Use,
  { value, label, replaces, dropsLabel }: Rewrite,
): (Span & { text: string })[] {
  const edits = span ? [{ ...span, text: value }] : [];
  // A comment that held only the version would repeat the tag, or contradict it.
  if (comment && dropsLabel) return [...edits, { start: comment.start - 1, end: comment.end, text: '' }];
  if (!comment || !label) return edits;
  const { start, text } = comment;
  if (replaces) return [...edits, { start: start + replaces.start, end: start + replaces.end, text: label }];
  return [...edits, { start, end: start, text: text ? `# ${label} ` : ` # ${label}` }];
}
