import { restoreInputs, restoreOutputs } from '@pitcrew/caching';
import { defineOutputs } from '@pitcrew/toolkit';

export const inputs = restoreInputs;

export const outputs = defineOutputs(restoreOutputs);
