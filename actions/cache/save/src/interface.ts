import { saveInputs } from '@pitcrew/cache-steps';
import { defineOutputs, input } from '@pitcrew/toolkit';
import { checkKey } from '@pitcrew/toolkit/cache';

// The key is empty when it comes from a restore step that was skipped, which must not fail the job.
export const inputs = { ...saveInputs, key: input.string().map(checkKey) };

export const outputs = defineOutputs(['cache-saved', 'cache-result']);
