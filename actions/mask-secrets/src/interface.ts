import { maskInputs, sourceInputs } from '@pitcrew/secrets';
import { defineOutputs } from '@pitcrew/toolkit';

export const inputs = { ...sourceInputs, ...maskInputs };

export const outputs = defineOutputs(['count']);
