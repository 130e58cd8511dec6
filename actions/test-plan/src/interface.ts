import { MAX_SHARDS, suiteInputs } from '@pitcrew/sharding';
import { defineOutputs, input } from '@pitcrew/toolkit';

export const inputs = {
  ...suiteInputs,
  shards: input.integer({ min: 1, max: MAX_SHARDS }),
  'target-minutes': input.number({ min: 0.001 }),
  'max-shards': input.integer({ min: 1, max: MAX_SHARDS }),
};

export const outputs = defineOutputs(['matrix', 'total', 'plan-path']);
