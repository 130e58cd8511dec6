import { checkUpdatable, restorePaths, savePaths, type SavePlan, targetOf } from '@pitcrew/cache-steps';
import { defineState, exportVariable, type Inputs, log, readInputs, UserError } from '@pitcrew/toolkit';
import { keepStoreLogin, withStoreLogin } from '@pitcrew/toolkit/cache';
import { inputs as schema, outputs } from './interface.ts';

const pending = defineState<SavePlan & { always: boolean }>('save');

export async function main(inputs: Inputs<typeof schema>): Promise<void> {
  const { update } = inputs;
  if (update) checkUpdatable(inputs.key);
  const saves = inputs.save !== 'false';
  const { outputs: values, failure } = await restorePaths(inputs, saves && update);
  outputs.set(values);

  if (saves && (update || values['cache-result'] !== 'hit')) {
    const always = (inputs.save === 'always' || inputs['save-always']) && !failure;
    pending.save({ ...targetOf(inputs), update, chunkBytes: inputs['upload-chunk-size'], always });
    keepStoreLogin();
    // `post-if` cannot see inputs.
    if (always) exportVariable('PITCREW_CACHE_SAVE_ALWAYS', 'true');
  }
  if (failure) throw new UserError(failure);
}

export function post(): Promise<void> {
  return withStoreLogin(savePending);
}

async function savePending(): Promise<void> {
  const plan = pending.load();
  if (!plan) return log.info('There is nothing to save.');
  // The variable above starts the post stage of every cache step in a failed job. The runner evaluates this input
  // anew for it, which is the only way to learn how the job went.
  const { 'job-status': status } = readInputs({ 'job-status': schema['job-status'] });
  if (!plan.always && status && status !== 'success')
    return log.info(`Cache not saved: the job's status is ${status}.`);
  await savePaths(plan);
}
