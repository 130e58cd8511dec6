import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { orUndefined } from '@pitcrew/toolkit';
import { normalName } from './data.ts';

export interface Release {
  name: string;
  version?: string;
  /**
   * - `folder` (one of the project's own packages) and `archive` are on this machine.
   * - `branch` is any revision but a full commit.
   * - `legacy` was installed by running setup.py, which records neither its origin nor its files.
   */
  origin: 'index' | 'folder' | 'archive' | 'commit' | 'branch' | 'url' | 'legacy';
  /** The commit or the hash of one that is not from an index, if the installer tells. */
  content?: string;
  /** The folder or archive on this machine. */
  source?: string;
}

export interface Distribution extends Release {
  /** Its metadata in site-packages. */
  folder: string;
  /** Whether it came with the new environment, unless a requirement names it. */
  isSeed: boolean;
}

/** PEP 610's record of a package that did not come from an index. */
export interface DirectUrl {
  url: string;
  subdirectory?: string;
  dir_info?: object;
  archive_info?: { hash?: string };
  vcs_info?: { commit_id: string; requested_revision?: string };
}

const SEEDS = ['pip', 'setuptools'];
const METADATA_FOLDER = /^(?<name>.+?)(?:-(?<version>\d[^-]*)(?:-py[\d.]+)?)?\.(?<kind>dist-info|egg-info|egg-link)$/;

export function listDistributions(sitePackages: string): Distribution[] {
  return (existsSync(sitePackages) ? readdirSync(sitePackages) : []).flatMap((entry): Distribution[] => {
    const groups = METADATA_FOLDER.exec(entry)?.groups;
    if (!groups?.name) return [];
    const folder = path.join(sitePackages, entry);
    const read = (file: string): string | undefined => orUndefined(() => readFileSync(path.join(folder, file), 'utf8'));
    const name = normalName(groups.name);
    // A later version that pip takes for another package's sake is not marked as requested.
    const isSeed = SEEDS.includes(name) && read('INSTALLER')?.trim() === 'pip' && read('REQUESTED') !== undefined;
    const common = { name, version: groups.version, folder, isSeed };
    if (groups.kind !== 'dist-info') return [{ ...common, origin: 'legacy' }];
    const record = read('direct_url.json');
    return [{ ...common, ...readOrigin(record ? (JSON.parse(record) as DirectUrl) : undefined) }];
  });
}

export function readOrigin(record: DirectUrl | undefined): Pick<Release, 'origin' | 'content' | 'source'> {
  if (!record) return { origin: 'index' };
  const { url, subdirectory = '.', vcs_info: vcs } = record;
  if (vcs) return { origin: vcs.commit_id === vcs.requested_revision ? 'commit' : 'branch', content: vcs.commit_id };
  if (record.dir_info) return { origin: 'folder', source: path.resolve(fileURLToPath(url), subdirectory) };
  if (url.startsWith('file:')) return { origin: 'archive', source: fileURLToPath(url) };
  return { origin: 'url', content: record.archive_info?.hash };
}

/** What a distribution's metadata says that it depends on. */
export function dependenciesOf({ folder }: Distribution): string[] {
  const [headers = ''] = readFileSync(path.join(folder, 'METADATA'), 'utf8').split(/\r?\n\r?\n/, 1);
  return (headers.match(/^Requires-Dist:.*/gm) ?? []).sort();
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
