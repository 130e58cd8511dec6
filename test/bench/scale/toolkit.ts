// The toolkit's output, and the runner that reads it: a step's time includes both.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeFiles } from '@pitcrew/testing';
import { root } from '../../support/tools.ts';

const toolkit = pathToFileURL(path.join(root, 'packages/toolkit/dist/index.js'));

/** An action whose `main` is that code, in which `count` is the size. */
const running = (usual, code) => ({
  action: 'probe',
  job(box, times) {
    writeFiles(box.directory, {
      'probe/action.yml': 'runs: { using: node24, main: index.mjs }',
      'probe/index.mjs': `import * as t from '${toolkit}';
        const count = ${usual * times};
        t.runAction({ inputs: {}, async main() { ${code} } });`,
    });
    return { repositoryFolder: box.directory };
  },
});

export default [
  {
    name: "A program's output in the log",
    usual: '50,000 lines',
    ...running(50_000, `await t.run('seq', ['-f', 'Compiling module %g', String(count)])`),
  },
  {
    name: 'Log lines that look like commands',
    usual: '5,000 lines',
    ...running(5000, `for (let n = 0; n < count; n++) t.log.info('##[error]' + n)`),
  },
  {
    name: 'One line of unfinished commands',
    usual: '1 MB',
    ...running(333_333, `console.log('##['.repeat(count))`),
  },
  {
    name: 'Step outputs',
    usual: '2,000 outputs',
    ...running(2000, `for (let n = 0; n < count; n++) t.setDynamicOutput('output-' + n, 'a\\nb')`),
  },
  {
    name: 'A summary, cut at its limit',
    usual: '20,000 rows',
    ...running(20_000, `new t.Summary().table(['a', 'b'], Array(count).fill(['<name>', 1])).write()`),
  },
];
