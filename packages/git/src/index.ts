export { Git, type GitOptions } from './git.ts';
export { deepen, ensureCommits, isShallow, mergeBase, remoteCommit, unshallow } from './history.ts';
