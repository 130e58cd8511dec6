import { normalName } from '../image-names.ts';
import { isOn } from './options.ts';
import { asDestinations, type Destinations, listOutputs } from './outputs.ts';
import type { Progress } from './progress.ts';

/** What a build has pushed for certain: the digests by name. */
export function findPushed({ vertices }: Progress): Map<string, string> {
  const pushed = new Map<string, string>();
  for (const { finished, completed, error } of vertices) {
    const pushes = [...finished].flatMap((status) => {
      const [, name, digest] = /^pushing manifest for ([^@]+)@(\S+)/.exec(status) ?? [];
      return name && digest ? { name: normalName(name), digest } : [];
    });
    // BuildKit reports a push as ended whether or not it worked, but it goes on to the next name only if it did.
    const failed = /failed to push (\S+):/.exec(error ?? '')?.[1];
    const lastWorked = failed ? normalName(failed) !== pushes.at(-1)?.name : completed !== undefined && !error;
    for (const { name, digest } of lastWorked ? pushes : pushes.slice(0, -1)) pushed.set(name, digest);
  }
  return pushed;
}

/** For trying a build again: everything that is left to push, load or write, and nothing that has been pushed. */
export function withoutPushed(destinations: Destinations, pushed: ReadonlyMap<string, string>): Destinations {
  const outputs = listOutputs(destinations).map((output) => {
    if (output.type !== 'image' || !isOn(output.push)) return output;
    const left = output.name?.split(',').filter((name) => !pushed.has(normalName(name))) ?? [];
    return left.length > 0 ? { ...output, name: left.join(',') } : { ...output, push: 'false' };
  });
  return asDestinations(outputs);
}
