import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { fc, sandbox } from '../../../../../test/support/index.ts';
import { whyNotStarted } from '../workflow/triggers.ts';
import { readAction } from './action.ts';
import { readSource } from './source.ts';
import { readWorkflow } from './workflow.ts';

const WORKFLOW = `name: café
on:
  push:
    branches: [main]
jobs:
  a:
    runs-on: local
    steps:
      - id: one
        if: \${{ always() }}
        run: |
          echo 1
          echo 2
  b:
    needs: a
    uses: ./x.yml
`;
const ACTION = `inputs:
  who: { default: café }
runs:
  using: composite
  steps:
    - if: always()
      shell: bash
      run: |
        echo 1
        echo 2
`;

const { directory } = await sandbox({ shared: true });
const file = path.join(directory, 'action.yml');
const stepsOf = ({ steps }) => steps.map(({ condition, run }) => [condition, run?.toString()]);

const READERS = {
  async workflow(content) {
    writeFileSync(file, content);
    const workflow = readWorkflow(readSource(file, 'ci.yml'), 'ci.yml');
    const push = { name: 'push', ref: 'refs/heads/main', changedFiles: async () => ['a'] };
    return [workflow.name, await whyNotStarted(workflow, push), workflow.jobs.map(stepsOf)];
  },
  async action(content) {
    writeFileSync(file, content);
    const action = readAction(directory);
    return [action.inputs[0]?.default?.toString(), action.steps && stepsOf(action)];
  },
};
const STEP = ['always()', 'echo 1\necho 2\n'];

test.each([
  ['nothing special', (text) => text],
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['document markers', (text) => `---\n${text}...\n`],
  ['comments and blank lines', (text) => `# note\n\n${text}\n\n# end`],
  ['spaces after keys', (text) => text.replaceAll(':\n', ':  \n')],
  ['wider indents', (text) => text.replace(/^ {2}/gm, '     ')],
])('a file with %s reads like the clean one', async (_, vary) => {
  expect(await READERS.workflow(vary(WORKFLOW))).toEqual(['café', undefined, [[STEP], []]]);
  expect(await READERS.action(vary(ACTION))).toEqual(['café', [STEP]]);
});

test.each([
  [Buffer.from('a: 1\nb: é\n', 'latin1'), /ci.yml:2:1: The file is not UTF-8/],
  [Buffer.from(`\ufeff${WORKFLOW}`, 'utf16le'), /ci.yml:1:1: The file is not UTF-8/],
  ['\n', /ci.yml is empty/],
  ['# only a comment\n', /^ci.yml/],
  [WORKFLOW.replace('  push', '\tpush'), /ci.yml:3:1: Tabs are not allowed/],
  [`${WORKFLOW}on: push\n`, /ci.yml:17:1: /],
  [`${WORKFLOW}---\n${WORKFLOW}`, /ci.yml:17:1: .*multiple documents/],
  [WORKFLOW.replace('[main]', '*nowhere'), /^ci.yml/],
  [WORKFLOW.replace('[main]', '&loop [*loop]'), /^ci.yml/],
])('a file that cannot be read is refused with its place (%#)', async (content, message) => {
  await expect(READERS.workflow(content)).rejects.toThrow(message);
});

test.each([
  ['workflow', WORKFLOW],
  ['action', ACTION],
])('any edit of a %s gives a result or a WorkflowError', async (kind, clean) => {
  const pieces = [
    '',
    '\n',
    '  ',
    '- ',
    ': ',
    '[',
    ']',
    '{',
    '}',
    '${{',
    '}}',
    '&a ',
    '*a',
    '<<',
    '!!x ',
    '?',
    '~',
    '1',
    "'",
  ];
  const edit = fc.tuple(
    fc.nat(clean.length),
    fc.nat(12),
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 3 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      const content = edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), clean);
      await READERS[kind](content).catch((error) =>
        expect(`${error.name}: ${error.message}`).toMatch(/^WorkflowError/),
      );
    }),
  );
});
