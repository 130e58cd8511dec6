import { orUndefined } from '@pitcrew/toolkit';
import { namesInBunKey, parseBunLockfile, splitId } from '@pitcrew/workspaces/lockfiles';
import type { Locked, Platform } from './locked.ts';

/** Undefined for the binary bun.lockb. */
export function readBunPackages(text: string): Locked[] | undefined {
  // A bun.lockb beside it would follow the closing brace.
  const packages = orUndefined(() => parseBunLockfile(text.replace(/^\}[^]*/m, '}')).packages);
  if (!packages) return undefined;
  return Object.entries(packages).flatMap(([key, fields]) => {
    const [name, version] = splitId(String(fields[0]));
    if (/^(workspace|root|link):/.test(version)) return [];
    const { os, cpu, libc } = (fields.find((field) => typeof field === 'object') ?? {}) as Platform;
    const location = namesInBunKey(key)
      .map((part) => `node_modules/${part}`)
      .join('/');
    return { name, version, source: String(fields.at(-1)), location, os, cpu, libc };
  });
}
