export type { Artifact, ArtifactStore } from './artifacts/store.ts';
export type { CacheEntry, CacheStore } from './cache/store.ts';
export type { Exchange } from './github/api.ts';
export type { GitHubState } from './github/github.ts';
export type { PullRequest } from './github/pulls.ts';
export type { Call, Fault, Link, Traffic } from './http/traffic.ts';
export type { JobIdentity } from './jobs.ts';
export { type Connection, type ServiceOptions, type Services, startServices } from './services.ts';
