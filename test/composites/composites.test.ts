import { existsSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '@pitcrew/local/testing';
import { expect, test } from '@jest/globals';
import { findActions } from '../../scripts/lib/repository.ts';
import { storedKeys } from '../support/cache.ts';
import { passed, sandbox } from '../support/index.ts';
import { NODE_PROJECT, PYTHON_PROJECT } from './projects.ts';

const manifestOf = (name) => findActions().find((action) => action.name === name).manifest;

const COMPOSITES = [
  ['setup-node-project', 'npm-install', NODE_PROJECT, 'node test.js', 'Using Node v24.'],
  ['setup-python-project', 'pip-install', PYTHON_PROJECT, 'pytest', 'Using Python 3.11.'],
];

test.each(COMPOSITES)('%s passes on all the inputs and outputs of %s, and to no script', (name, installer) => {
  const { inputs, outputs, runs } = manifestOf(name);
  const inner = manifestOf(installer);
  // The composite gives this one the Python that it has set up.
  const { python, ...passedOn } = inner.inputs;
  const each = (declared, value) =>
    Object.fromEntries(Object.entries(declared).map(([key, one]) => [key, value(key, one)]));
  expect(runs.steps.at(-1)).toEqual({
    id: 'install',
    uses: `$/actions/${installer}`,
    with: {
      ...each(passedOn, (input) => `\${{ inputs.${input} }}`),
      python: python && expect.stringContaining('python-path'),
    },
  });
  expect(each(passedOn, (input) => inputs[input].default)).toEqual(each(passedOn, (_, input) => input.default));
  expect(outputs).toMatchObject(
    each(inner.outputs, (output) => ({ value: `\${{ steps.install.outputs.${output} }}` })),
  );
  expect(runs.steps.filter(({ uses }) => !/^\$\/|@[\da-f]{40}$/.test(uses))).toEqual([]);
});

/** A user's composite, whose input has another name than the one that it feeds. */
const wrapper = (input, uses, feeds, ...moreSteps) => ({
  name: 'wrapper',
  description: 'wrapper',
  inputs: { [input]: { description: 'folder' }, 'cache-key-prefix': { description: 'never given' } },
  outputs: { 'cache-result': { description: 'result', value: '${{ steps.inner.outputs.cache-result }}' } },
  runs: {
    using: 'composite',
    steps: [
      {
        id: 'inner',
        uses,
        with: { [feeds]: `\${{ inputs.${input} }}`, 'cache-key-prefix': '${{ inputs.cache-key-prefix }}' },
      },
      ...moreSteps,
    ],
  },
});

test.each(COMPOSITES)(
  "%s installs, saves and restores two deep in a user's composites",
  async (name, _, project, run, asked) => {
    const box = await sandbox();
    const shared = path.join(box.directory, 'shared');
    writeFiles(shared, {
      'outer/action.yml': wrapper('where', '$/inner', 'folder'),
      'inner/action.yml': wrapper('folder', `OWNER/pitcrew/actions/${name}@v1`, 'working-directory', {
        // This one saves in its post step, after the job's own steps have made the file.
        uses: 'OWNER/pitcrew/actions/cache@v1',
        with: { path: '${{ inputs.folder }}/runs', key: 'runs-${{ steps.inner.outputs.package-manager }}' },
      }),
    });
    const where = 'my app $(touch injected)';
    const files = Object.fromEntries(Object.entries(project).map(([file, content]) => [`${where}/${file}`, content]));
    const steps = [
      { uses: 'acme/shared/outer@v1', with: { where } },
      { run: `${run}\necho ran >> runs`, 'working-directory': where },
    ];
    const job = async () => passed(await box.runSteps(steps, { files, actions: { 'acme/shared': shared } }));

    const cold = await job();
    expect(cold.log).toContain(asked);
    expect([cold.steps[0].outputs, existsSync(box.path('injected'))]).toEqual([{ 'cache-result': 'miss' }, false]);
    expect(storedKeys(box)).toContainEqual(expect.stringMatching(/^runs-(npm|pip)$/));
    expect((await job()).steps[0].outputs).toEqual({ 'cache-result': 'hit' });
    expect(box.read(where, 'runs')).toBe('ran\nran\n');
  },
);
