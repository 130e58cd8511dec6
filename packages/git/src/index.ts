export { CommitGraph, type Tag } from './commit-graph.ts';
export { Git, type GitOptions } from './git.ts';
export { deepen, ensureCommits, isShallow, mergeBase, remoteCommit, unshallow } from './history.ts';
export { overNetwork } from './network.ts';
