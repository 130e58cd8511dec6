import { restoreInputs, restoreOutputs, saveInputs } from '@pitcrew/cache-steps';
import { defineOutputs, input } from '@pitcrew/toolkit';

export const inputs = {
  ...restoreInputs,
  ...saveInputs,
  save: input.choice(['true', 'false', 'always']).default('true'),
  'save-always': input.boolean().default('false'),
  'job-status': input.string(),
};

export const outputs = defineOutputs(restoreOutputs);
