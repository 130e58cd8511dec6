import { anyOf, sequenceOf } from '@pitcrew/toolkit';
import { splitId } from '@pitcrew/workspaces/lockfiles';
import { blocksOf, fieldOf, type Locked } from './locked.ts';

const CHECKSUM = sequenceOf(
  [/^/, anyOf([/ {4}hash/, 'packageExtensionsChecksum', 'pnpmfileChecksum']), /: (\S+)/],
  'm',
);

export function readPnpmPackages(text: string): Locked[] {
  return blocksOf(text).flatMap((block) => {
    const source = fieldOf(block, 'resolution', 4);
    const header = /^ {2}(\S.*):$/m.exec(block)?.[1];
    if (!source || !header) return [];
    // Format 9 has name@1.0.0, format 6 /name@1.0.0(peers), and format 5 /name/1.0.0_peers.
    const id = header.replace(/^['"]?\/?|['"]$/g, '').replace(/^((?:@[^/]+\/)?[^/@]+)\/(?=\d)/, '$1@');
    const [name, rest] = splitId(id);
    const list = (key: string): string[] | undefined => fieldOf(block, key, 4)?.match(/!?\w+/g) ?? undefined;
    const node = /\bnode: ['"]?([^'",}]+)/.exec(fieldOf(block, 'engines', 4) ?? '')?.[1];
    return {
      name: fieldOf(block, 'name', 4) ?? name,
      version: fieldOf(block, 'version', 4) ?? rest.replace(/[(_].*/, ''),
      source,
      os: list('os'),
      cpu: list('cpu'),
      libc: list('libc'),
      engines: { node },
    };
  });
}

/** The versions of pnpm that can install from this lockfile. From pnpm 9 on, the format's number no longer tells. */
export function pnpmVersionsFor(text: string): string {
  const format = Number(/^lockfileVersion: ['"]?([\d.]+)/m.exec(text)?.[1] ?? 9);
  if (format < 9) return format >= 6 ? '8' : '7';
  // A first document for pnpm's own packages, or a patch without its path.
  if (/^---\r?$/m.test(text) || /^patchedDependencies:\s+\S.*: [\da-f]{64}\r?$/m.test(text)) return '>=11';
  const hash = CHECKSUM.exec(text)?.[1];
  if (!hash) return '>=9';
  // pnpm 10 went from MD5 to SHA-256.
  return hash.length > 32 ? '>=10' : '9';
}
