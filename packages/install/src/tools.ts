import { existsSync, mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { job, log } from '@pitcrew/toolkit';
import { findLeak } from './credentials.ts';
import { Entries } from './entries.ts';
import { describeSystem } from './fingerprint.ts';
import { digest, keysOf } from './keys.ts';
import { usesCache } from './uses-cache.ts';
import type { CacheSettings, Installation } from './types.ts';

export interface Tool extends Pick<Installation<unknown>, 'ecosystem' | 'manager' | 'credentials'> {
  /** The version or range that is asked for. */
  wanted: string;
  /** Whatever else the installed tool depends on. */
  identity: unknown;
  install(folder: string): Promise<void>;
}

/** Installs a package manager for the rest of the job, or restores it from the cache, and returns its folder. */
export async function provideTool(tool: Tool, settings: CacheSettings): Promise<string> {
  // A range must move on to newer releases now and then.
  const month = /^=*\d+\.\d+\.\d+\S*$/.test(tool.wanted) ? undefined : new Date().toISOString().slice(0, 7);
  const name = `${tool.manager}-${digest([tool.wanted, tool.identity], 8)}`;
  const folder = path.join(job.temp, 'pitcrew-tools', name);
  if (existsSync(folder)) return folder;

  const { key } = keysOf('tool', tool, settings, [name, describeSystem()], [digest([folder, month])]);
  const entries = usesCache(settings)
    ? await Entries.open<null>('package manager', [], (root) => root === folder)
    : undefined;
  const result = await entries?.restore({ key, exact: true }, true);
  if (result === 'hit') return folder;

  mkdirSync(folder, { recursive: true });
  try {
    await log.group(`Providing ${tool.manager} ${tool.wanted}`.trim(), () => tool.install(folder));
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  const contents = { roots: [folder] };
  if (settings.save && !(await findLeak(contents, tool.credentials)))
    await entries?.save(key, contents, null, result === 'damaged');
  return folder;
}
