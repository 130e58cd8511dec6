export { checkUpdatable, restoreInputs, saveInputs, type Target, targetOf } from './inputs.ts';
export { deleteEntry, listAllEntries, type ListedEntry, newestFirst } from './listing.ts';
export { restoreOutputs, restorePaths } from './restore.ts';
export { savePaths, type SavePlan } from './save.ts';
