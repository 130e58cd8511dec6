// What requirements that are not pinned have resolved to, in one form for a dry run and for a real install.
import { stripVTControlCharacters } from 'node:util';
import { normalName } from './data.ts';
import { type DirectUrl, type Distribution, readOrigin, type Release } from './distributions.ts';
import type { Requirements } from './requirements.ts';

interface PipReport {
  install: { metadata: { name: string; version: string }; is_direct: boolean; download_info: DirectUrl }[];
}

const UV_ADDITION = /^ \+ (?<name>[\w.-]+)(?:==(?<version>\S+)| @ (?<url>\S+))/gm;
const COMMIT_IN_URL = /^git\+.*@([0-9a-f]{40,})/;

/** What a later install could resolve differently. A pinned package can bring in one that is not. */
export function findUnpinned(installed: Distribution[], requirements: Requirements | undefined): string | undefined {
  if (!requirements) return undefined;
  const { pinned, locked, named, remote } = requirements;
  if (remote) return 'a file that is included by URL';
  return installed.find(({ name, origin, isSeed }) => {
    if (locked.has(name) || (isSeed && !named.has(name))) return false;
    return origin === 'index' || origin === 'legacy' ? !pinned.has(name) : origin === 'branch' || origin === 'url';
  })?.name;
}

/** Why neither the key nor a dry run would show that a package has changed, if there is such a package. */
export function findUntraceable(installed: Distribution[], requirements: Requirements | undefined): string | undefined {
  for (const { name, origin, content, source } of installed) {
    // Without a folder among the requirements it came from an index, and cannot be one of the project's own.
    if (origin === 'legacy' && requirements?.local.length !== 0) {
      return `${name} was installed by running setup.py, which leaves no record of its origin`;
    }
    if (!requirements || requirements.locked.has(name)) continue;
    if (origin === 'url' && !content) return `${name} comes from a URL without a hash`;
    if (origin === 'archive' && source && !requirements.local.includes(source)) {
      return `${name} comes from an archive that no requirements file names`;
    }
  }
  return undefined;
}

/** One line for each package that the rest of the key does not cover. Of two with one name, the later counts. */
export function describeResolution(releases: Release[], { locked }: Requirements): string[] {
  const open = releases.filter(({ name, origin }) => !locked.has(name) && origin !== 'folder' && origin !== 'archive');
  const lines = new Map(open.map(({ name, version, content }) => [name, `${name} ${content ?? version}`]));
  return [...lines.values()].sort();
}

/** Reads the file that `pip install --report` writes. */
export function readPipReport(report: unknown): Release[] {
  return (report as PipReport).install.map(({ metadata, is_direct: isDirect, download_info: url }) => ({
    name: normalName(metadata.name),
    version: metadata.version,
    ...readOrigin(isDirect ? url : undefined),
  }));
}

/** Reads what `uv pip install --dry-run` prints. Its JSON form has no commits. */
export function readUvPlan(printed: string): Release[] {
  return [...stripVTControlCharacters(printed).matchAll(UV_ADDITION)].map(({ groups }) => {
    const { name, version, url } = groups as { name: string; version?: string; url?: string };
    if (!url) return { name, version, origin: 'index' };
    return { name, origin: url.startsWith('file:') ? 'folder' : 'url', content: COMMIT_IN_URL.exec(url)?.[1] };
  });
}
