// The application that goes through the pipeline: the packages of examples/web-app, with made-up code and tests.
import { sum } from '../harness.ts';
import { normal, randomNumbers } from '../random.ts';

const FILES = 120;
const TESTS_IN_A_FILE = 3;
export const TESTS = FILES * TESTS_IN_A_FILE;

// Beside their real work the tests wait, as they would for a database: a few of them long, and most hardly at all.
const TOTAL_WAIT_MS = 12_000;
const LOG_NORMAL_SIGMA = 1.5;

const random = randomNumbers('pipeline');
const weights = Array.from({ length: FILES }, () => Math.exp(LOG_NORMAL_SIGMA * normal(random)));
const numbers = weights.map((_, n) => n);
const isComponent = (n) => n % 10 === 0;

function component(n, revision) {
  const source = `import React from 'react';
    export default function View({ total }) { return <p data-revision="${revision}">Order ${n}: {total}</p>; }`;
  const head = `/** @jest-environment jsdom */
    import React from 'react';
    import { render } from '@testing-library/react';
    import View from '../../src/views/order-${n}.js';
    const check = (total) => expect(render(<View total={total} />).container.textContent).toBe('Order ${n}: ' + total);`;
  return { name: `views/order-${n}`, source, head };
}

function rule(n, revision) {
  const source = `import sumBy from 'lodash/sumBy.js';
    export default (lines) => ({ revision: ${revision}, total: sumBy(lines, 'price') + ${n} });`;
  const head = `import rule from '../../src/rules/price-${n}.js';
    const check = (price) => expect(rule([{ price }, { price }]).total).toBe(2 * price + ${n});`;
  return { name: `rules/price-${n}`, source, head };
}

function testFile({ head }, n, isFlaky) {
  const waitMs = Math.round((weights[n] / sum(weights) / TESTS_IN_A_FILE) * TOTAL_WAIT_MS);
  return `${head}
    test.each([...Array(${TESTS_IN_A_FILE}).keys()])('with %d', async (value) => {
      await new Promise((resolve) => setTimeout(resolve, ${waitMs}));
      check(value);${isFlaky ? "\n  expect(process.env.GITHUB_RUN_ATTEMPT).not.toBe('1');" : ''}
    });`;
}

function entry(modules, imports, start) {
  return [
    imports,
    ...modules.map(({ name }, at) => `import part${at} from './${name}.js';`),
    `const parts = [${modules.map((_, at) => `part${at}`).join(', ')}];`,
    start,
  ].join('\n');
}

/** Each value of `source` changes one more module, and each of `docs` the README. A `flaky` test fails once. */
export function projectFiles({ base, packageFiles, source, docs, flaky }) {
  const modules = numbers.map((n) => (isComponent(n) ? component : rule)(n, n < source ? 1 : 0));
  return {
    ...packageFiles,
    ...Object.fromEntries(modules.map(({ name, source }) => [`src/${name}.js`, source])),
    ...Object.fromEntries(
      modules.map((module, n) => [`test/${module.name}.test.js`, testFile(module, n, flaky && n === 1)]),
    ),
    'src/server.js': entry(
      modules.filter((_, n) => !isComponent(n)),
      "import express from 'express';",
      "express().get('/:n', (request, response) => response.json(parts[request.params.n]([]))).listen(8080);",
    ),
    'src/client.js': entry(
      modules.filter((_, n) => isComponent(n)),
      "import React from 'react'; import { createRoot } from 'react-dom/client';",
      'createRoot(document.body).render(parts.map((Part, key) => <Part key={key} total={key} />));',
    ),
    'README.md': `# Web app\n\nRevision ${docs}.\n`,
    'babel.config.json': { presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-react'] },
    '.dockerignore': '.git\nnode_modules\ntest\n*.md\n',
    Dockerfile: `FROM ${base} AS dependencies
      WORKDIR /app
      COPY package.json package-lock.json ./
      RUN --mount=type=cache,target=/root/.npm npm ci
      FROM dependencies AS build
      COPY src src
      RUN npx esbuild src/server.js src/client.js --bundle --minify --loader:.js=jsx --platform=node --outdir=dist
      FROM ${base}
      COPY --from=build /app/dist /app
      CMD ["node", "/app/server.js"]`,
  };
}
