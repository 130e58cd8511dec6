export { Git, type GitOptions } from './git.ts';
export { ensureCommits, isShallow, mergeBase, remoteCommit, unshallow } from './history.ts';
