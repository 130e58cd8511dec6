import { restorePaths } from '@pitcrew/cache-steps';
import { runAction, UserError } from '@pitcrew/toolkit';
import { inputs, outputs } from './interface.ts';

runAction({
  inputs,
  async main(given) {
    const { outputs: values, failure } = await restorePaths(given);
    outputs.set(values);
    if (failure) throw new UserError(failure);
  },
});
