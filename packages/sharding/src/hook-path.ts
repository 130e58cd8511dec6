import path from 'node:path';

/** Hooks are not bundled: they run in the user's Node, Python or Ruby. This module and the bundles are equally deep. */
export function hookPath(name: string): string {
  return path.join(import.meta.dirname, '../../../packages/sharding/src/hooks', name);
}
