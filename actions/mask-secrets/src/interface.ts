import { maskInputs, variableNames } from '@pitcrew/secrets';
import { defineOutputs, input } from '@pitcrew/toolkit';

export const inputs = { env: variableNames, files: input.lines(), 'event-inputs': variableNames, ...maskInputs };

export const outputs = defineOutputs(['count']);
