import { appendFileSync, statSync } from 'node:fs';
import { messageOf } from './errors.ts';
import { log } from './log.ts';

// Over 1 MiB the runner discards the whole summary. The margin is for masking, which can lengthen it.
const STEP_LIMIT = 1000 * 1024;
const CUT_NOTE = '<p><em>Shortened to fit the size limit.</em></p>';

/** Text, which is escaped, or markup made by `inline`. */
export type Inline = string | number | { readonly html: string } | readonly Inline[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

// Everything is written as HTML on one line, because a blank line would hand the rest back to the Markdown parser.
function render(content: Inline, lineBreak = '<br>'): string {
  if (typeof content !== 'object') {
    return String(content)
      .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character)
      .replace(/\r\n?|\n/g, lineBreak);
  }
  return 'html' in content ? content.html : content.map((part) => render(part, lineBreak)).join('');
}

function tag(name: string, content: Inline): string {
  return `<${name}>${render(content)}</${name}>`;
}

export const inline = {
  /** Also keeps `@name` and `#1` in a comment from notifying anyone. */
  code: (text: string): Inline => ({ html: tag('code', text) }),
  strong: (content: Inline): Inline => ({ html: tag('strong', content) }),
  link: (content: Inline, url: string): Inline =>
    /^https?:\/\//.test(url) ? { html: `<a href="${render(url, '')}">${render(content)}</a>` } : content,
};

/** A block can be cut after any of its parts and still be closed. */
interface Block {
  open: string;
  parts: string[];
  close: string;
}

/** A job summary or a comment. All text is escaped, and what does not fit is cut from the end. */
export class Summary {
  readonly #blocks: Block[] = [];

  heading(content: Inline, level: 2 | 3 | 4 = 3): this {
    return this.#add('', [tag(`h${level}`, content)], '');
  }

  paragraph(...content: Inline[]): this {
    return this.#add('', [tag('p', content)], '');
  }

  list(items: readonly Inline[]): this {
    const parts = items.map((item) => tag('li', item));
    return this.#add('<ul>', parts, '</ul>');
  }

  table(header: readonly Inline[], rows: readonly (readonly Inline[])[]): this {
    const row = (cells: readonly Inline[], cell: string): string =>
      `<tr>${cells.map((content) => tag(cell, content)).join('')}</tr>`;
    const parts = rows.map((cells) => row(cells, 'td'));
    return this.#add(`<table>${row(header, 'th')}`, parts, '</table>');
  }

  code(text: string): this {
    const parts = text.split(/(?<=\n)/).map((line) => render(line, '&#10;'));
    return this.#add('<pre><code>', parts, '</code></pre>');
  }

  /** A section that starts folded. */
  details(title: Inline, body: Summary): this {
    const parts = body.#blocks.map(({ open, parts, close }) => open + parts.join('') + close);
    return this.#add(`<details>${tag('summary', title)}`, parts, '</details>');
  }

  /** The markup, in at most `limit` bytes. */
  toString(limit = STEP_LIMIT): string {
    let text = '';
    let room = limit - CUT_NOTE.length - 2;
    for (const { open, parts, close } of this.#blocks) {
      room -= Buffer.byteLength(open + close) + 2;
      const kept: string[] = [];
      for (const part of parts) {
        room -= Buffer.byteLength(part);
        if (room < 0) break;
        kept.push(part);
      }
      if (kept.length > 0) text += `${open}${kept.join('')}${close}\n\n`;
      if (kept.length < parts.length) return limit >= CUT_NOTE.length + 2 ? `${text}${CUT_NOTE}\n\n` : '';
    }
    return text;
  }

  /** Appends to the step's summary. A summary that cannot be written does not fail the step. */
  write(): void {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file) return;
    try {
      const written = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
      appendFileSync(file, this.toString(STEP_LIMIT - written));
    } catch (error) {
      log.warning(`The job summary could not be written: ${messageOf(error)}`);
    }
  }

  #add(open: string, parts: string[], close: string): this {
    this.#blocks.push({ open, parts, close });
    return this;
  }
}
