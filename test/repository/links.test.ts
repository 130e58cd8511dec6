import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { find, relative, root } from '../../scripts/lib/repository.ts';

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^ *```.*?^ *```/gms, '');

/** As GitHub makes them from the headings. */
function anchorsOf(file) {
  return [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function deadLinks(page, text = proseOf(page)) {
  const links = [...text.replace(/`[^`\n]*`/g, '').matchAll(/\]\((?!https?:)([^)]*)\)/g)].map(([, link]) => link);
  return links.filter((link) => {
    const [name, anchor] = link.split('#');
    const file = name ? path.resolve(path.dirname(page), name) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
}

const pages = ['*.md', '{actions,docs,examples}/**/*.md'].flatMap((pattern) => find(pattern));
test.each(pages.map((page) => relative(root, page)))('the links of %s lead somewhere', (page) => {
  expect(deadLinks(path.join(root, page))).toEqual([]);
});

test('a missing page and a missing heading are found', () => {
  const text = '[a](absent.md) [b](#absent) [c](#actions) [d](LICENSE)';
  expect(deadLinks(path.join(root, 'README.md'), text)).toEqual(['absent.md', '#absent']);
});
