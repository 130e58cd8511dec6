// Workflows, examples and the YAML in the docs use our own actions only as those declare.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { find, relative, root } from '../../scripts/lib/repository.ts';

const read = (file) => readFileSync(file, 'utf8');
const lowerKeys = (object) => Object.keys(object ?? {}).map((key) => key.toLowerCase());

/** What an action or a reusable workflow declares, if it exists. */
function interfaceOf(target) {
  const isWorkflow = target.endsWith('.yml');
  const file = path.join(root, target, isWorkflow ? '' : 'action.yml');
  if (!existsSync(file)) return undefined;
  const manifest = parse(read(file));
  const declared = isWorkflow ? manifest.on.workflow_call : manifest;
  const main = manifest.runs?.main && read(path.join(root, target, manifest.runs.main));
  return {
    inputs: lowerKeys(declared?.inputs),
    outputs: lowerKeys(declared?.outputs),
    hasDynamicOutputs: main?.includes('setDynamicOutput'),
  };
}

/** Each step or job with `uses`, the name that expressions know it by, and the part of the document that can. */
function* usersIn(node, key, ancestors = []) {
  if (typeof node !== 'object' || node === null) return;
  if (typeof node.uses === 'string') {
    const name = node.uses.includes('.yml') ? `needs.${key}` : `steps.${node.id}`;
    yield { ...node, name, scope: ancestors.at(-2) ?? ancestors.at(-1) ?? node };
  }
  for (const [childKey, child] of Object.entries(node)) yield* usersIn(child, childKey, [...ancestors, node]);
}

function faultsIn(text, ours) {
  return [...usersIn(parse(text))].flatMap(({ uses, name, scope, with: given }) => {
    const target = ours.exec(uses)?.[1];
    if (target === undefined) return [];
    const declared = interfaceOf(target);
    if (!declared) return [`${target} does not exist`];

    const usedOutputs = [...JSON.stringify(scope).matchAll(/([\w-]+\.[\w-]+)\.outputs(?:\.|\[')([\w-]+)/g)]
      .filter(([, owner]) => owner === name)
      .map(([, , output]) => output.toLowerCase());
    // An output that the user names must be named in the step's inputs.
    const inputText = JSON.stringify(given ?? {}).toLowerCase();
    const isNamed = (output) => declared.hasDynamicOutputs && inputText.includes(output.replace(/_(files|count)$/, ''));
    return [
      ...lowerKeys(given)
        .filter((input) => !declared.inputs.includes(input))
        .map((input) => `${target} has no input ${input}`),
      ...usedOutputs
        .filter((output) => !declared.outputs.includes(output) && !isNamed(output))
        .map((output) => `${target} has no output ${output}`),
    ];
  });
}

const BY_NAME = /^OWNER\/pitcrew\/?([^@]*)/;
const BY_NAME_OR_PATH = /^(?:OWNER\/pitcrew|\$|\.)\/?([^@]*)/;
const inRepository = (pattern) => find(pattern).map((file) => relative(root, file));

test.each(['.github/workflows/*.yml', 'actions/**/action.yml', 'examples/**/*.yml'].flatMap(inRepository))(
  '%s',
  (file) => {
    const ours = file.startsWith('examples/') ? BY_NAME : BY_NAME_OR_PATH;
    expect(faultsIn(read(path.join(root, file)), ours)).toEqual([]);
  },
);

const pages = ['*.md', '{actions,docs,examples}/**/*.md', 'packages/*/*.md'].flatMap(inRepository);
test.each(pages)('the snippets of %s', (page) => {
  const snippets = [...read(path.join(root, page)).matchAll(/^ *```ya?ml\n(.*?)^ *```/gms)].map(([, text]) => text);
  expect(snippets.flatMap((text) => faultsIn(text, BY_NAME))).toEqual([]);
});

test('a wrong action, input and output are each found', () => {
  const steps = `
    - uses: OWNER/pitcrew/actions/absent@v1
    - { id: a, uses: $/actions/pin, with: { mode: fix, mood: good } }
    - run: echo \${{ steps.a.outputs.count }} \${{ steps.a.outputs.mode }}`;
  expect(faultsIn(steps, BY_NAME_OR_PATH)).toEqual([
    'actions/absent does not exist',
    'actions/pin has no input mood',
    'actions/pin has no output mode',
  ]);
});
