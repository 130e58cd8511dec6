// What the benchmarks of the two install actions share.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Sandbox } from '@pitcrew/local/testing';
import { provideTool } from '../support/tools.ts';
import { peer, timeJob } from './harness.ts';

/** The steps of the usual recipe: restore the store by the lockfile's hash, install, and save the store in post. */
export function recipe({ store, lockfile, install, restoreKeys = '' }) {
  const inputs = {
    path: '${{ steps.store.outputs.path }}',
    key: `store-${createHash('sha256').update(lockfile).digest('hex')}`,
    'restore-keys': restoreKeys,
  };
  return [
    { id: 'store', run: `echo "path=$(${store})" >> "$GITHUB_OUTPUT"` },
    peer('actions/cache')
      ? { uses: 'actions/cache@v5', with: inputs }
      : { uses: '$/test/fixtures/cache-client', with: { call: 'recipe', ...inputs } },
    { run: install },
  ];
}

/**
 * Takes one contender through the projects in turn, from an empty cache and on a clean machine each time.
 * `projects` maps a case's name to its files. The result has the fields `<case>.ms`, `<case>.up` and `<case>.down`.
 */
export async function throughCases(projects, stepsFor, link, options) {
  await using box = await Sandbox.start({
    defaults: { actions: { 'actions/cache': peer('actions/cache') }, ...options },
  });
  const sample = {};
  for (const [name, files] of Object.entries(projects)) {
    const { result, ...figures } = await timeJob(box, link, () => box.runSteps(stepsFor(files), { files }));
    const outcome = result.steps.find(({ id }) => id === 'ours')?.outputs['cache-result'];
    if (name === 'hit' && outcome && outcome !== 'hit') throw new Error(`A hit was due:\n${result.log}`);
    for (const [field, value] of Object.entries(figures)) sample[`${name}.${field}`] = value;
  }
  return sample;
}

export function caseOf(sample, name) {
  return { ms: sample[`${name}.ms`], up: sample[`${name}.up`], down: sample[`${name}.down`] };
}

/** A project's files after a command that writes one of `lockfiles`. Made once, and kept with the tools. */
export async function afterLocking(command, files, lockfiles, options) {
  const folder = await provideTool('bench-project', [command, files, options.path], async (target) => {
    await using box = await Sandbox.start({ defaults: options });
    const { outcome, log } = await box.runSteps([{ run: command }], { files });
    if (outcome !== 'success') throw new Error(log);
    const names = [...Object.keys(files), ...lockfiles].filter((file) => existsSync(box.path(file)));
    const locked = Object.fromEntries(names.map((file) => [file, box.read(file)]));
    writeFileSync(path.join(target, 'files'), JSON.stringify(locked));
  });
  return JSON.parse(readFileSync(path.join(folder, 'files'), 'utf8'));
}
