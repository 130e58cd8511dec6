import { expect, test } from '@jest/globals';
import { Dockerignore } from './dockerignore.ts';
import { sourcesOf } from './uncommitted.ts';

test.each([
  ['node_modules', ['node_modules', 'node_modules/a/b'], ['app/node_modules']],
  ['\ufeff/dist/ \r\n# *\r\n', ['dist/a'], ['# a']],
  ['*.md\n!README.md', ['.a.md'], ['README.md', 'docs/a.md']],
  ['**/*.log\n**.tmp', ['a.log', 'x/y/a.log', 'x/a.tmp'], ['a.logs']],
  ['*\n! src\nsrc/secret', ['a', 'src/secret/a'], ['src/a']],
  ['(a|b)+\n{c,d}', ['(a|b)+', '{c,d}'], ['a', 'c']],
])('the ignore file %j', (text, ignored, kept) => {
  const rules = new Dockerignore(text);
  expect([...ignored, ...kept].filter((file) => rules.ignores(file))).toEqual(ignored);
});

test('a folder is ignored whole only if no later exception reaches into it', () => {
  const rules = new Dockerignore('*\n!dist/*.js\n!src');
  expect(['node_modules', 'dist', 'src'].filter((folder) => rules.ignoresAllOf(folder))).toEqual(['node_modules']);
});

test.each([
  ['COPY . /', ['']],
  ['COPY --chown=1:1 --link ./a b*  /app/', ['a', 'b*']],
  ['ADD ["a b", "/c", "."]', ['a b', 'c']],
  ['COPY --from=build /app /app', []],
  ['RUN --mount=target=/src --mount=type=bind,src=go.mod,dst=/m --mount=type=cache,target=/c make', ['', 'go.mod']],
  ['RUN --mount=from=tools,target=/t cp . /', []],
])('%s reads %j from the context', (line, sources) => {
  expect(sourcesOf(`[linux/arm64 app  2/10] ${line}`)).toEqual(sources);
});
