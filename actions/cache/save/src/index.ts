import { checkUpdatable, savePaths, targetOf } from '@pitcrew/cache-steps';
import { log, runAction } from '@pitcrew/toolkit';
import { inputs, outputs } from './interface.ts';

const RESULTS = { saved: 'miss', empty: 'miss', exists: 'hit', unchanged: 'hit', unavailable: 'unavailable' };

runAction({
  inputs,
  async main({ key, update, 'upload-chunk-size': chunkBytes, ...rest }) {
    if (!key) {
      outputs.set({ 'cache-saved': false, 'cache-result': 'miss' });
      return log.warning('Cache not saved: the input "key" is empty.');
    }
    if (update) checkUpdatable(key);
    const result = await savePaths({ ...targetOf({ ...rest, key }), update, chunkBytes });
    outputs.set({ 'cache-saved': result === 'saved', 'cache-result': RESULTS[result] });
  },
});
