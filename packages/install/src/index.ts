export { expandVariables, findCredentials, findLeak, publicLines, withoutLogins } from './credentials.ts';
export { install, prepareCache, withDownloads } from './engine.ts';
export { Entries } from './entries.ts';
export { describeFiles, describeSettings, describeSystem, describeVariables, existingFiles } from './fingerprint.ts';
export { cacheInputs, cacheOutputs } from './interface.ts';
export { digest, keysOf } from './keys.ts';
export { foldersAbove, locateProject } from './locate.ts';
export { usesCache } from './uses-cache.ts';
export { findLogin, keepPrivatePackagesOut } from './private-packages.ts';
export { writeRegistryFile } from './registry-file.ts';
export { report } from './report.ts';
export { at, readToml } from './toml.ts';
export { provideTool } from './tools.ts';
export type {
  CacheSettings,
  Capture,
  FirstRelease,
  Installation,
  Obstacle,
  Outcome,
  Patch,
  Patching,
  Tree,
} from './types.ts';
export { isInside, resolveFolders, walk } from './walk.ts';
export { firstText, readLines, toolFiles, type VersionSource, voltaPin } from './version-managers.ts';
