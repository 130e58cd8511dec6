// Text that a shell, the runner or a Markdown renderer would act on if it were passed along carelessly.
import { existsSync } from 'node:fs';
import { expect } from '@jest/globals';

const MARK = 'acted-on';

/** Each fits in a file name. `ref` also fits in the name of a branch or a tag. */
export const ODD_TEXT = {
  shell: `a'b"c; touch ${MARK} $(touch ${MARK}) \`touch ${MARK}\` & | > *`,
  command: `::error::${MARK}`,
  legacyCommand: `x ##[error]${MARK}`,
  secondLine: `x\n::error::${MARK}\n`,
  markdown: `[${MARK}](a) | **b** \`c`,
  html: `<img src=${MARK}><!-- &amp;`,
  ref: `a'b";>${MARK};$(>${MARK})\`>${MARK}\`<img/src=${MARK}>##`,
};

/** For a job that was given some of `ODD_TEXT`. `comments` are bodies that it posted. */
export function expectStaysText(box, result, comments = []) {
  expect(existsSync(box.path(MARK))).toBe(false);
  expect(result.annotations.filter(({ message }) => message.startsWith(MARK))).toEqual([]);
  for (const markup of [result.summary, ...comments]) {
    expect(markup).not.toMatch(/<img|<!-- &amp;/);
    // Markdown is not read inside a block of HTML, which lasts until a blank line.
    const markdown = markup.split(/\n\s*\n/).filter((block) => !block.startsWith('<'));
    expect(markdown.join('\n')).not.toMatch(new RegExp(`(?<!\\\\)\\[${MARK}\\]\\(`));
  }
}
