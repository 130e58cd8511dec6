import { restoreInputs, restoreOutputs } from '@pitcrew/cache-steps';
import { defineOutputs } from '@pitcrew/toolkit';

export const inputs = restoreInputs;

export const outputs = defineOutputs(restoreOutputs);
