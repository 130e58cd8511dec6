export { applyQuarantine } from './apply.ts';
export { keyOf, type QuarantineEntry, readQuarantine } from './read.ts';
