// Yarn 1 updates node_modules by copying each file whose size or time differs from the one in its download cache.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { orUndefined, removeTree } from '@pitcrew/toolkit';
import type { Locked } from '../lockfiles/locked.ts';
import { InstalledPackages, type Package } from '../tree/packages.ts';
import type { Session } from './manager.ts';

/** Removes what that comparison could get wrong, so that Yarn makes it as in a clean install. */
export function prepareUpdate({ root, members, lockText }: Session, locked: Locked[]): void {
  const modules = path.join(root.directory, 'node_modules');
  const installed = new InstalledPackages([modules]);
  const byName = Map.groupBy(locked, ({ name }) => name);

  // Two versions that were unpacked in the same second can have a file of the same size, such as package.json.
  function mayBeReplaced({ directory, manifest: { name = '', version } }: Package): boolean {
    const isAlias = !directory.endsWith(path.join('node_modules', name)) || lockText.includes(`${name}@npm:`);
    const candidates = byName.get(name) ?? [];
    return isAlias || candidates.length !== 1 || candidates[0]?.version !== version;
  }
  for (const { directory } of installed.all.filter(mayBeReplaced)) removeTree(directory);

  // Yarn may run an install script again, which must not find its earlier output.
  for (const { directory } of installed.withInstallScripts()) removeTree(directory);
  // Folders such as .prisma hold such output too. Without .yarn-integrity, Yarn does not stop at "Already up-to-date".
  const hidden = (orUndefined(() => readdirSync(modules)) ?? []).filter((name) => name.startsWith('.'));
  for (const name of hidden) removeTree(path.join(modules, name));
  // Yarn records each of these that exists, also if the update leaves it empty.
  for (const member of members) removeTree(path.join(member.directory, 'node_modules'));
}
