// Follows docs/how-to/private-registries.md, with the test registry in place of the example's.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { describeWith, passed, root } from '../support/index.ts';
import { managers, quickOrAll } from './managers.ts';
import { project, registry, storedKinds } from './projects.ts';

const page = readFileSync(path.join(root, 'docs/how-to/private-registries.md'), 'utf8')
  .replaceAll('https://npm.example.com', registry.url)
  .replaceAll('npm.example.com', new URL(registry.url).host)
  .replaceAll('acme', 'made');
const [npmrc, steps, yarnrc] = [...page.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, text]) => text);

afterEach(() => {
  registry.authorization = undefined;
});

for (const name of quickOrAll('npm')) {
  describeWith(managers[name].tool)(name, () => {
    test('installs with the token, and hits with another', async () => {
      const { box, files } = await project(name, { dependencies: { '@made/plain': '1.0.0' } });
      const isBerry = name === 'Yarn Berry';
      if (isBerry) files['.yarnrc.yml'] = files['.yarnrc.yml'].replace(/^npmScopes.*/m, () => yarnrc);
      else files['.npmrc'] = npmrc;
      const job = (token) =>
        box.runSteps(parse(steps.replace('${{ secrets.NPM_TOKEN }}', token)).slice(isBerry ? 1 : 0), { files });

      registry.authorization = 'Bearer made-up-first-token';
      expect(passed(await job('made-up-first-token')).log).toContain('miss (tree)');
      expect(storedKinds(box)).toEqual(['tree']);
      expect(passed(await job('made-up-second-token')).log).toContain('hit (tree)');
      expect(box.read('node_modules/@made/plain/index.js')).toBe('module.exports = 1');
    });
  });
}
