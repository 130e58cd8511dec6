import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import ts from 'typescript';
import { find, relative, root } from '../../scripts/lib/repository.ts';

const sourcesIn = (pattern) => find(`${pattern}/src/**/*.ts`).filter((file) => !file.endsWith('.test.ts'));

/** Type imports too: a circle of those is as hard to read. */
function importsOf(file) {
  return ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
}

test.each(find('packages/*').map((folder) => path.basename(folder)))('%s declares what it imports', (name) => {
  const { dependencies = {} } = JSON.parse(readFileSync(path.join(root, 'packages', name, 'package.json'), 'utf8'));
  const imported = sourcesIn(`packages/${name}`)
    .flatMap(importsOf)
    .map((specifier) => specifier.replace(/^[./]+node_modules\//, ''))
    .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier))
    .map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]);
  expect(new Set(imported).difference(new Set([`@pitcrew/${name}`]))).toEqual(new Set(Object.keys(dependencies)));
});

test('there is no circle of imports', () => {
  const [done, circles] = [new Set(), []];
  function visit(file, chain) {
    if (chain.includes(file))
      circles.push([...chain.slice(chain.indexOf(file)), file].map((one) => relative(root, one)));
    if (done.has(file)) return;
    done.add(file);
    for (const specifier of importsOf(file).filter((name) => /^\..*\.ts$/.test(name))) {
      visit(path.resolve(file, '..', specifier), [...chain, file]);
    }
  }
  for (const file of sourcesIn('{actions/**,packages/*}')) visit(file, []);
  expect(circles).toEqual([]);
});

test("only the cache's vendor module imports a library's private files", () => {
  const files = sourcesIn('{actions/**,packages/*}').filter((file) => importsOf(file).join().includes('node_modules/'));
  expect(files.map((file) => relative(root, file))).toEqual(['packages/vendor/src/cache.ts']);
});
