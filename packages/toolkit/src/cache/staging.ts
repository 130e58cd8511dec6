// An entry is unpacked into stages: private folders that mirror the paths of the real disk. Each destination has its
// stage on the same mount, so that it needs no room elsewhere and is put in place by a rename.
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, renameSync, statSync } from 'node:fs';
import path from 'node:path';
import { errorCode, job, orUndefined, removeTree } from '../index.ts';
import { STAGE_PREFIX } from './contents.ts';
import { leadsToFolder, lstatIfPresent, native, pathWithin, withAncestors } from './file-names.ts';

const SET_GROUP_ID = 0o2000;

interface Folder {
  /** The folder itself if the disk has it, or else the nearest one above that it has. */
  nearest: string;
  /** Where its content is staged, once there is any. */
  staged?: string;
}

/** Where `file`, an absolute path, is in a stage. */
export function stagedPath(stage: string, file: string, platform = path): string {
  return platform.join(stage, platform.sep === '\\' ? file.replace(/^([A-Za-z]):/, '$1') : file);
}

/** The stages of one restore. */
export class Staging {
  readonly #mayFollow: (link: string) => boolean;
  readonly #stages: string[] = [];
  readonly #folders = new Map<string, Folder>();
  /** By the existing folder that it serves. */
  readonly #stageOf = new Map<string, string>();

  /** @param mayFollow whether a link on the disk counts as the folder that it leads to */
  constructor(mayFollow: (link: string) => boolean) {
    this.#mayFollow = mayFollow;
  }

  /** Makes the staged counterpart of a folder, and returns its path. */
  addFolder(folder: string): string {
    const known = this.#folder(folder);
    if (known.staged === undefined) {
      known.staged = stagedPath(this.#stageFor(known.nearest), folder);
      mkdirSync(native(known.staged), { recursive: true });
    }
    return known.staged;
  }

  /** Where to write a file or a link. */
  addFile(file: string): string {
    return this.addFolder(path.dirname(file)) + path.sep + path.basename(file);
  }

  /** What is staged for a path. A folder that has other disks mounted in it is in several stages. */
  sourcesOf(file: string): string[] {
    return this.#stages.map((stage) => stagedPath(stage, file)).filter((source) => lstatIfPresent(source));
  }

  /** Where a path is for now, or would be if the entry had it. */
  find(file: string): string {
    const absolute = path.resolve(file);
    const staged = this.#folders.get(absolute)?.staged ?? this.sourcesOf(absolute)[0];
    return staged ?? stagedPath(this.#stages[0] ?? this.#stageFor(job.temp), absolute);
  }

  /** The roots of the file system that something is staged for. */
  roots(): string[] {
    return [...this.#folders.keys()].filter((folder) => path.dirname(folder) === folder);
  }

  isFolderOnDisk(file: string): boolean {
    const stats = lstatIfPresent(file);
    return stats?.isSymbolicLink() ? this.#mayFollow(file) && leadsToFolder(file) : (stats?.isDirectory() ?? false);
  }

  /** Whether the path is a stage, or a folder above one. */
  holdsStage(file: string): boolean {
    return this.#stages.some((stage) => pathWithin(file, stage) !== undefined);
  }

  remove(): void {
    for (const stage of this.#stages.splice(0)) removeTree(stage);
  }

  #folder(folder: string): Folder {
    let known = this.#folders.get(folder);
    if (!known) {
      const parent = path.dirname(folder);
      const nearestAbove = parent === folder ? folder : this.#folder(parent).nearest;
      known = { nearest: nearestAbove === parent && this.isFolderOnDisk(folder) ? folder : nearestAbove };
      this.#folders.set(folder, known);
    }
    return known;
  }

  #stageFor(folder: string): string {
    const stage = this.#stageOf.get(folder) ?? this.#findStage(folder) ?? this.#makeStage(folder);
    this.#stageOf.set(folder, stage);
    return stage;
  }

  #findStage(folder: string): string | undefined {
    return this.#stages.find((stage) => isAlike(stage, folder));
  }

  /** RUNNER_TEMP comes first, because the runner empties it after a job that was killed. */
  #makeStage(folder: string): string {
    let stage: string | undefined;
    for (const place of [job.temp, ...withAncestors(folder)]) {
      const prefix = path.join(place, place === job.temp ? 'pitcrew-restore-' : STAGE_PREFIX);
      if (isAlike(place, folder)) stage = orUndefined(() => mkdtempSync(prefix));
      if (stage) break;
    }
    // From here the files will have to be copied.
    stage ??= job.makeTempDirectory('restore');
    this.#stages.push(stage);
    return stage;
  }
}

/** Whether a file made in one folder can be renamed into the other, and is then as if it had been made there. */
function isAlike(one: string, other: string): boolean {
  const traits = (folder: string): string | undefined =>
    orUndefined(() => {
      const { dev, mode, gid } = statSync(native(folder));
      return `${path.parse(folder).root} ${dev} ${mode & SET_GROUP_ID ? gid : ''}`;
    });
  if (traits(one) === undefined || traits(one) !== traits(other)) return false;
  // Two mounts of one disk, as a container has them, differ only in this. Linux checks it before it looks for the file.
  const absent = randomUUID();
  try {
    renameSync(native(path.join(one, absent)), native(path.join(other, absent)));
  } catch (error) {
    return errorCode(error) !== 'EXDEV';
  }
  return true;
}
