import { UserError } from '@pitcrew/toolkit';
import { type Document, isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument } from '@pitcrew/vendor/yaml';
import { type Scalar, visit } from '@pitcrew/vendor/yaml';
import { groupBy } from './group-by.ts';

export interface Span {
  start: number;
  end: number;
}

/** A `uses:` value, or a Docker action's `image:`, and its position in the text. */
export interface Use {
  value: string;
  line: number;
  column: number;
  /** Absent when escapes or line breaks make the text differ from the value. */
  span?: Span;
  /** From the `#` to the end of the line, or empty where a comment would go. Absent when the line has no room. */
  comment?: Span & { text: string };
}

/** Finds references by their place in the document, so that a script or an input called `uses` is not taken for one. */
export function findUses(text: string, file: string): Use[] {
  const lineCounter = new LineCounter();
  // A lone CR ends a line too, which the parser does not know. The offsets stay the same.
  const source = text.replace(/\r(?!\n)/g, '\n');
  const document = parseDocument(source, { lineCounter, prettyErrors: false });
  const [error] = document.errors;
  if (error) {
    throw new UserError(`${file} is not valid YAML (line ${lineCounter.linePos(error.pos[0]).line}): ${error.message}`);
  }

  const { scalars, aliases } = index(document);
  const uses = referencesIn(document, aliases).map((node): Use => {
    const value = (node.source ?? '').trim();
    const { start, end } = spanOf(node);
    const isBlock = node.type === 'BLOCK_FOLDED' || node.type === 'BLOCK_LITERAL';
    const at = source.slice(start, end).lastIndexOf(value);
    const { line, col } = lineCounter.linePos(start + Math.max(at, 0));
    return {
      value,
      line,
      column: col,
      span: at === -1 ? undefined : { start: start + at, end: start + at + value.length },
      // Inside a block scalar a `#` is text, so its comment belongs on the header line.
      comment: commentAfter(source, isBlock ? start + 1 : end, scalars),
    };
  });

  // A comment after two references would describe neither.
  const byComment = groupBy(uses, ({ comment }) => comment?.start);
  return uses.map((use) => (byComment.get(use.comment?.start)?.length === 1 ? use : { ...use, comment: undefined }));
}

function spanOf({ range }: Scalar): Span {
  return { start: range?.[0] ?? 0, end: range?.[1] ?? 0 };
}

/** Where the scalars start and end, and what each alias stands for. */
function index(document: Document): { scalars: Map<number, number>; aliases: Map<unknown, unknown> } {
  const scalars = new Map<number, number>();
  const anchors = new Map<string, unknown>();
  const aliases = new Map<unknown, unknown>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) aliases.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
      if (isScalar(node)) scalars.set(spanOf(node).start, spanOf(node).end);
    },
  });
  return { scalars, aliases };
}

/** Each node once, however many aliases lead to it, in the order of the text. */
function referencesIn(document: Document, aliases: Map<unknown, unknown>): Scalar[] {
  const resolve = (nodes: unknown[]): unknown[] => [...new Set(nodes.map((node) => aliases.get(node) ?? node))];
  const items = (nodes: unknown[]): unknown[] => resolve(nodes.flatMap((node) => (isSeq(node) ? node.items : [])));
  const own = (nodes: unknown[], key?: string): unknown[] => {
    const pairs = nodes.flatMap((node) => (isMap(node) ? node.items : []));
    const wanted = pairs.filter((pair) => key === undefined || (isScalar(pair.key) && pair.key.value === key));
    return resolve(wanted.map(({ value }) => value));
  };
  /** The nodes and all that `next` leads to. Aliases can form a cycle. */
  const closure = (nodes: unknown[], next: (nodes: unknown[]) => unknown[]): unknown[] => {
    const all = new Set(nodes);
    for (const node of all) for (const found of next([node])) all.add(found);
    return [...all];
  };
  const merged = (nodes: unknown[]): unknown[] => [...own(nodes, '<<'), ...items(own(nodes, '<<'))];
  const values = (nodes: unknown[], key?: string): unknown[] => own(closure(nodes, merged), key);

  const jobs = values(values([document.contents], 'jobs'));
  const runs = values([document.contents], 'runs');
  const steps = closure(items(values([...jobs, ...runs], 'steps')), (step) => items(values(step, 'parallel')));
  const images = values(runs, 'image').filter((node) => isScalar(node) && String(node.value).startsWith('docker://'));
  // With no space after the colon, or a no-break one, the whole line is a string, and would pass unseen.
  const runTogether = [...jobs, ...steps].filter((node) => isScalar(node) && String(node.value).startsWith('uses:'));
  return [...new Set([...values([...jobs, ...steps], 'uses'), ...images, ...runTogether])]
    .filter((node) => isScalar(node))
    .sort((a, b) => spanOf(a).start - spanOf(b).start);
}

function commentAfter(source: string, from: number, scalars: Map<number, number>): Use['comment'] {
  const lineBreak = /[\r\n]|$/g;
  lineBreak.lastIndex = from;
  const end = lineBreak.exec(source)?.index ?? source.length;
  let afterContent = from;
  for (let at = from; at < end; at++) {
    if (source[at] === '#' && at > afterContent) return { start: at, end, text: source.slice(at, end) };
    // In flow style more values can follow on the line, and they can hold a `#` or a line break.
    at = Math.max(at, (scalars.get(at) ?? 0) - 1);
    if (at >= end) return undefined;
    if (source[at] !== ' ' && source[at] !== '\t') afterContent = at + 1;
  }
  return { start: afterContent, end: afterContent, text: '' };
}
