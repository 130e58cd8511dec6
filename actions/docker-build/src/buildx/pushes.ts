import type { Settings } from '../interface.ts';
import { readOptions } from './options.ts';
import type { Progress } from './progress.ts';

export interface Pushed {
  names: string[];
  /** The image's digest, if it has reached all of its registries. */
  digest?: string;
}

function fullName(name: string): string {
  return name.replace(/^docker\.io\/(library\/)?/, '') + (/:[^/]*$/.test(name) ? '' : ':latest');
}

/** What a failed build has pushed for certain. BuildKit reports a push as ended whether or not it worked. */
export function findPushed({ vertices }: Progress): Pushed {
  const pushed: Pushed = { names: [] };
  for (const { finished, completed, error } of vertices) {
    const failed = /failed to push (\S+):/.exec(error ?? '')?.[1];
    if (completed === undefined || (error && !failed)) continue;
    for (const status of finished) {
      const [, name, digest] = /^pushing manifest for ([^@]+)@(\S+)/.exec(status) ?? [];
      if (!name || name === failed) continue;
      pushed.names.push(fullName(name));
      if (!error) pushed.digest = digest;
    }
  }
  return pushed;
}

/** The settings for trying a build again without pushing anything a second time. */
export function withoutPushed(settings: Settings, { names, digest }: Pushed): Settings {
  if (!digest) return { ...settings, tags: settings.tags.filter((tag) => !names.includes(fullName(tag))) };
  const staysHere = (output: string): boolean => {
    const { type, push } = readOptions(output);
    return type !== 'registry' && push !== 'true';
  };
  return { ...settings, push: false, outputs: settings.outputs.filter(staysHere) };
}
