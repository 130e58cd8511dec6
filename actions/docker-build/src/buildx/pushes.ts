import type { Settings } from '../interface.ts';
import { readOptions, writeOptions } from './options.ts';
import type { Progress } from './progress.ts';

type Destinations = Pick<Settings, 'tags' | 'push' | 'load' | 'outputs'>;
type Output = Record<string, string>;

function fullName(name: string): string {
  return (
    name.replace(/^(index\.)?docker\.io\//, '').replace(/^library\//, '') + (/:[^/]*$/.test(name) ? '' : ':latest')
  );
}

/** What a failed build has pushed for certain: the digests by name. */
export function findPushed({ vertices }: Progress): Map<string, string> {
  const pushed = new Map<string, string>();
  for (const { finished, completed, error } of vertices) {
    const pushes = [...finished].flatMap((status) => {
      const [, name, digest] = /^pushing manifest for ([^@]+)@(\S+)/.exec(status) ?? [];
      return name && digest ? { name: fullName(name), digest } : [];
    });
    // BuildKit reports a push as ended whether or not it worked, but it goes on to the next name only if it did.
    const failed = /failed to push (\S+):/.exec(error ?? '')?.[1];
    const lastWorked = failed ? fullName(failed) !== pushes.at(-1)?.name : completed !== undefined && !error;
    for (const { name, digest } of lastWorked ? pushes : pushes.slice(0, -1)) pushed.set(name, digest);
  }
  return pushed;
}

/** The outputs that buildx makes of the inputs, each with its own names. */
function spellOut({ tags, push, load, outputs }: Destinations): Output[] {
  const all = outputs.map((text): Output => {
    const output = text.includes('=') ? readOptions(text) : { type: text === '-' ? 'tar' : 'local', dest: text };
    const isPushed = output.type === 'registry' || (push && output.type === 'image');
    return { ...(output as Output), ...(isPushed && { type: 'image', push: 'true' }) };
  });
  if (push && !all.some(({ type }) => type === 'image')) all.push({ type: 'image', push: 'true' });
  if (load && !all.some(({ type, dest }) => type === 'docker' && !dest)) all.push({ type: 'docker' });
  const takesTags = ({ type = '' }: Output): boolean => tags.length > 0 && ['image', 'oci', 'docker'].includes(type);
  return all.map((output) => (takesTags(output) ? { ...output, name: tags.join(',') } : output));
}

/** For trying a build again: everything that is left to push, load or write, and nothing that has been pushed. */
export function withoutPushed(destinations: Destinations, pushed: ReadonlyMap<string, string>): Destinations {
  const outputs = spellOut(destinations).map((output) => {
    if (output.type !== 'image' || !/^(1|t|true|)$/i.test(output.push ?? 'false')) return output;
    const left = output.name?.split(',').filter((name) => !pushed.has(fullName(name))) ?? [];
    return left.length > 0 ? { ...output, name: left.join(',') } : { ...output, push: 'false' };
  });
  return { tags: [], push: false, load: false, outputs: outputs.map(writeOptions) };
}
