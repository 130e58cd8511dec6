import { sequenceOf } from '@pitcrew/toolkit';

export interface RepositoryReference {
  kind: 'repository';
  /** `owner/repo`. */
  repository: string;
  /** Everything before the `@`. */
  name: string;
  ref: string;
}

export type Reference = RepositoryReference | { kind: 'pinned' | 'unpinned-image' | 'malformed' };

const NAME = /(?<name>(?<repository>\w[\w.-]*\/(?!\.+[/@])[\w.-]+)(?:\/[^@]*)?)/;
const REMOTE = sequenceOf([/^/, NAME, '@', /(?<ref>[^\s@]\S*)$/]);

export function parseReference(value: string): Reference {
  if (/^(\.$|\.[\\/]|\$\/)/.test(value)) return { kind: 'pinned' };
  if (value.startsWith('docker://')) {
    return { kind: /@(sha256:[\da-f]{64}|sha512:[\da-f]{128})$/.test(value) ? 'pinned' : 'unpinned-image' };
  }
  const { repository, name, ref } = REMOTE.exec(value)?.groups ?? {};
  if (!repository || !name || !ref || value.includes('${{')) return { kind: 'malformed' };
  return { kind: 'repository', repository, name, ref };
}

export function isFullSha(ref: string): boolean {
  return /^([\da-f]{40}|[\da-f]{64})$/i.test(ref);
}
