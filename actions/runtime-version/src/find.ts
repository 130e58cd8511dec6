import { existsSync } from 'node:fs';
import path from 'node:path';
import { foldersAbove, locateProject } from '@pitcrew/install';
import { job, UserError } from '@pitcrew/toolkit';
import { respell, type Runtime, RUNTIMES } from './sources.ts';

interface Found {
  file: string;
  version: string;
}

/** The version in the `named` file, or else the one that the project in `folder` asks for. */
export function findVersion(name: keyof typeof RUNTIMES, named?: string, folder?: string): Found | undefined {
  const runtime = RUNTIMES[name];
  const found = named ? readNamed(runtime, named) : search(runtime, projectFolder(runtime, folder));
  return (
    found && {
      version: respell(found.version, name),
      file: path.relative(job.workspace, found.file).replaceAll(path.sep, '/'),
    }
  );
}

function projectFolder({ markers }: Runtime, given: string | undefined): string {
  try {
    return locateProject(given, markers);
  } catch (error) {
    // The install step says what is wrong with the project, and the workspace may name a version all the same.
    if (given === undefined && error instanceof UserError) return job.workspace;
    throw error;
  }
}

/** Searches from the project up to the workspace. A pin in a parent folder wins over a range in the project. */
function search({ pins, ranges }: Runtime, project: string): Found | undefined {
  const folders = [project, ...foldersAbove(project)];
  const candidates = [pins, ranges].flatMap((sources) =>
    folders.flatMap((folder) => sources.map(([name, read]) => ({ file: path.join(folder, name), read }))),
  );
  for (const { file, read } of candidates) {
    const version = existsSync(file) ? read(file) : undefined;
    if (version === 'system') return undefined;
    if (version) return { file, version };
  }
  return undefined;
}

function readNamed({ title, pins, ranges }: Runtime, name: string): Found {
  const file = path.resolve(job.workspace, name);
  // A file such as mise.ci.toml is read like the others of its kind.
  const kindOf = (known: string): string => path.extname(known) || path.basename(known);
  const sources = [...pins, ...ranges].filter(([known]) => kindOf(known) === kindOf(file));
  const version = (sources.length > 0 ? sources : [pins[0]])
    .values()
    .map(([, read]) => read(file))
    .find(Boolean);
  if (!version) throw new UserError(`${name} names no ${title} version.`);
  return { file, version };
}
