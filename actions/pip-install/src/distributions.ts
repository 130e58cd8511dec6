import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { normalName } from './requirements.ts';

export interface Distribution {
  name: string;
  folder: string;
  /** `folder` for the project's own packages, and `fixed` for a commit or a local archive, which cannot change. */
  origin: 'folder' | 'fixed' | 'other';
}

/** PEP 610's record of a package that did not come from an index. */
interface DirectUrl {
  url: string;
  dir_info?: object;
  vcs_info?: { commit_id: string; requested_revision?: string };
}

export function listDistributions(sitePackages: string): Distribution[] {
  return readdirSync(sitePackages).flatMap((entry): Distribution[] => {
    const [, name, kind] = /^(.+?)(?:-[^-]+)?\.(dist-info|egg-link)$/.exec(entry) ?? [];
    const folder = path.join(sitePackages, entry);
    return name ? [{ name: normalName(name), folder, origin: kind === 'egg-link' ? 'folder' : originOf(folder) }] : [];
  });
}

function originOf(folder: string): Distribution['origin'] {
  const file = path.join(folder, 'direct_url.json');
  if (!existsSync(file)) return 'other';
  const { url, dir_info: directory, vcs_info: vcs } = JSON.parse(readFileSync(file, 'utf8')) as DirectUrl;
  if (directory) return 'folder';
  return (vcs ? vcs.commit_id === vcs.requested_revision : url.startsWith('file:')) ? 'fixed' : 'other';
}

/** The files of these distributions, and the folders that hold nothing else. */
export function filesOf(distributions: readonly Distribution[]): Set<string> {
  const files = new Set<string>();
  for (const { folder } of distributions) {
    files.add(folder);
    const record = path.join(folder, 'RECORD');
    if (!existsSync(record)) continue;
    for (const [, quoted, plain = ''] of readFileSync(record, 'utf8').matchAll(/^(?:"((?:[^"]|"")+)"|([^,\r\n]+))/gm)) {
      files.add(path.resolve(folder, '..', quoted?.replaceAll('""', '"') ?? plain));
    }
  }
  // An empty folder would be importable. The set grows as it is walked, so this goes upwards.
  for (const file of files) {
    const parent = path.dirname(file);
    if (files.has(parent) || !existsSync(parent)) continue;
    if (readdirSync(parent).every((name) => name === '__pycache__' || files.has(path.join(parent, name))))
      files.add(parent);
  }
  return files;
}
