import { splitId } from '@pitcrew/workspaces/lockfiles';
import { blocksOf, fieldOf, type Locked } from './locked.ts';

/** This format says nothing of platforms. */
export function readYarnClassicPackages(text: string): Locked[] {
  return blocksOf(text).flatMap((block) => {
    const pattern = /^"?([^\s#"][^",\n]*?)"?(?:,|:$)/m.exec(block)?.[1];
    const version = fieldOf(block, 'version', 2);
    if (!pattern || !version) return [];
    const [alias, range] = splitId(pattern);
    const name = /^npm:@?[a-z]/i.test(range) ? splitId(range.slice('npm:'.length))[0] : alias;
    return { name, version, source: fieldOf(block, 'resolved', 2) ?? '' };
  });
}

export function readBerryPackages(text: string): Locked[] {
  return blocksOf(text).flatMap((block) => {
    const resolution = fieldOf(block, 'resolution', 2);
    if (!resolution || fieldOf(block, 'linkType', 2) === 'soft') return [];
    // Such as "(os=darwin | os=linux) & !cpu=ia32".
    const conditions = [...(fieldOf(block, 'conditions', 2) ?? '').matchAll(/(!?)(\w+)=(\w+)/g)];
    const list = (key: string): string[] =>
      conditions.filter(([, , name]) => name === key).map(([, not, , value]) => `${not}${value}`);
    return {
      name: splitId(resolution)[0],
      version: fieldOf(block, 'version', 2) ?? '',
      source: `${resolution} ${fieldOf(block, 'checksum', 2)}`,
      os: list('os'),
      cpu: list('cpu'),
      libc: list('libc'),
    };
  });
}
