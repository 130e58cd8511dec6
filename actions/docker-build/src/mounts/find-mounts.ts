import path from 'node:path';
import { readOptions } from '../buildx/options.ts';
import { splitStep } from '../buildx/steps.ts';
import { shortHash } from '../scope.ts';

export interface Mount {
  id: string;
  /** `uid`, `gid` and `mode`, which are part of a mount's identity in BuildKit. */
  ownership: Record<string, string>;
  /** Tells it from the build's other mounts. */
  hash: string;
  /** It starts from a stage or an image, which is part of its identity and cannot be had outside that build. */
  hasBase: boolean;
  /** A variable was left in its options: one that is not set, or any if BuildKit could not expand the whole line. */
  isGuess: boolean;
}

const UNSET_VARIABLE = /\$(?:\w+|\{\w+(?::?-([^}]*)|[^}]*)\})/g;

/**
 * The cache mounts of a step, from the name that BuildKit gives it: the Dockerfile's line with the variables that are
 * set filled in. So this holds for Git contexts and for variables of the base image too.
 */
export function findMounts(stepName: string): Mount[] {
  return splitStep(stepName).flags.flatMap((flag) => {
    if (!flag.startsWith('--mount=')) return [];
    const text = flag.slice('--mount='.length);
    const options = readOptions(text.replace(UNSET_VARIABLE, '$1'));
    if (options.type?.toLowerCase() !== 'cache') return [];
    const target = options.target ?? options.dst ?? options.destination ?? '';
    const id = options.id || path.posix.normalize(target).replace(/(?<=.)\/$/, '');
    const ownership: Mount['ownership'] = {};
    for (const name of ['uid', 'gid', 'mode'])
      if (/^\d+$/.test(options[name] ?? '')) ownership[name] = options[name] ?? '';
    const hasBase = Boolean(options.from);
    return { id, ownership, hasBase, isGuess: text.includes('$'), hash: shortHash([id, ownership, hasBase]) };
  });
}
