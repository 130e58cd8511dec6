import { existsSync } from 'node:fs';
import path from 'node:path';
import { isInside, locateProject } from '@pitcrew/install';
import { type Inputs, job, log, UserError } from '@pitcrew/toolkit';
import { type inputs, outputs } from './interface.ts';
import { respell, type Runtime, RUNTIMES } from './sources.ts';

interface Found {
  file: string;
  version: string;
}

export function main(given: Inputs<typeof inputs>): void {
  if (given.version) return outputs.set({ version: given.version });
  const runtime = RUNTIMES[given.runtime];
  const named = given['version-file'];
  const found = named
    ? readNamed(runtime, named)
    : search(runtime, projectFolder(runtime, given['working-directory'][0]));
  if (!found) return log.notice(`The project names no ${runtime.title} version, so the runner's own is used.`);

  const version = respell(found.version, given.runtime);
  const file = path.relative(job.workspace, found.file).replaceAll(path.sep, '/');
  log.info(`${runtime.title} ${version}, from ${file}.`);
  outputs.set({ version, file });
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

/** From the project up to the workspace. As with a version manager, a pin above goes before a range in the project. */
function search({ pins, ranges }: Runtime, project: string): Found | undefined {
  const folders = [project];
  for (let folder = project; folder !== job.workspace && isInside(folder, job.workspace);) {
    folders.push((folder = path.dirname(folder)));
  }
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
  const sources = [...pins, ...ranges].filter(([known]) => known === path.basename(file));
  const version = (sources.length > 0 ? sources : [pins[0]]).map(([, read]) => read(file)).find(Boolean);
  if (!version) throw new UserError(`${name} names no ${title} version.`);
  return { file, version };
}
