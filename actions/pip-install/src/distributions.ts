import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalName } from './data.ts';

export interface Distribution {
  name: string;
  /** Its metadata in site-packages. */
  folder: string;
  /**
   * - `folder`: one of the project's own packages.
   * - `fixed`: a commit or a local archive, which cannot change.
   * - `legacy`: installed by running setup.py, which records neither its origin nor its files.
   */
  origin: 'folder' | 'fixed' | 'legacy' | 'other';
  /** The folder that an own package was built from. */
  source?: string;
}

/** PEP 610's record of a package that did not come from an index. */
interface DirectUrl {
  url: string;
  subdirectory?: string;
  dir_info?: object;
  vcs_info?: { commit_id: string; requested_revision?: string };
}

export function listDistributions(sitePackages: string): Distribution[] {
  return readdirSync(sitePackages).flatMap((entry): Distribution[] => {
    const [, name, kind] = /^(.+?)(?:-[^-]+)?\.(dist-info|egg-info|egg-link)$/.exec(entry) ?? [];
    const folder = path.join(sitePackages, entry);
    if (!name) return [];
    if (kind === 'dist-info') return [{ name: normalName(name), folder, ...originOf(folder) }];
    // Its name continues with the Python version.
    return [{ name: normalName(entry.split(/-|\.egg/)[0] ?? ''), folder, origin: 'legacy' }];
  });
}

function originOf(folder: string): Pick<Distribution, 'origin' | 'source'> {
  const file = path.join(folder, 'direct_url.json');
  if (!existsSync(file)) return { origin: 'other' };
  const {
    url,
    subdirectory = '',
    dir_info: directory,
    vcs_info: vcs,
  } = JSON.parse(readFileSync(file, 'utf8')) as DirectUrl;
  if (directory) return { origin: 'folder', source: path.join(fileURLToPath(url), subdirectory) };
  const isFixed = vcs ? vcs.commit_id === vcs.requested_revision : url.startsWith('file:');
  return { origin: isFixed ? 'fixed' : 'other' };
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
