// What the benchmarks need too, and so has no part of Jest.
import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { exec } from '../support/tools.ts';

let runs = 1000;

/** The jobs of one workflow run, started one by one. `inputs` go to the plan and to every shard. */
export function workflowRun(box, { inputs = {}, ...shared } = {}) {
  const run_id = String(++runs);
  const job = (action, given, { attempt = 1, files, ...options } = {}) =>
    box.runAction(`actions/test-${action}`, {
      ...shared,
      ...options,
      files: { ...shared.files, ...files },
      with: given,
      github: { run_id, run_attempt: String(attempt), ...options.github },
    });
  const run = {
    id: run_id,
    plan: (more, options) => job('plan', { ...inputs, ...more }, options),
    shard: (index, more, options) => job('shard', { ...inputs, index, ...more }, options),
    merge: (more, options) => job('merge', { name: inputs.name, ...more }, options),
    async shards(total, more) {
      const results = [];
      for (let index = 1; index <= total; index++) results.push(await run.shard(index, { total, ...more }));
      return results;
    },
  };
  return run;
}

/** A `prepare` that gives the workspace the packages installed in `folder`. */
export function linkPackages(folder, directory = '.') {
  return ({ workspace }) => {
    mkdirSync(path.join(workspace, directory), { recursive: true });
    symlinkSync(path.join(folder, 'node_modules'), path.join(workspace, directory, 'node_modules'), 'junction');
  };
}

/** The machine's build cache, because compiling the standard library anew takes a minute. */
export async function goEnvironment() {
  return { GOCACHE: (await exec('go', ['env', 'GOCACHE'])).trim(), GOTOOLCHAIN: 'local', GOPROXY: 'off' };
}
