// Only a step of a build can get at a cache mount. These builds start from scratch and bring the runner's own GNU tar
// with its libraries, so there is no image to pull, and tar runs as the build's root, so there is no sudo.
import { randomUUID } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { capture, UserError } from '@pitcrew/toolkit';
import { which } from '@pitcrew/vendor/io';
import { writeOptions } from '../buildx/options.ts';
import type { Mount } from './find-mounts.ts';

export interface Copy {
  /** In the order in which they are copied. Each tar file is directly in `folder`. */
  archives: readonly { mount: Mount; file: string }[];
  folder: string;
  /** They choose the builder and the namespace of its mounts. */
  builderFlags: readonly string[];
}

// The same content gives the same bytes, with times to the nanosecond.
const ARCHIVE_FORMAT = [
  '--format=posix',
  '--sort=name',
  '--pax-option=exthdr.name=%d/PaxHeaders/%f,delete=atime,delete=ctime',
];

/** Whether it holds the mount's own folder alone: three blocks, in a record of twenty. */
export function isEmptyArchive(file: string): boolean {
  return (
    statSync(file).size <= 20 * 512 &&
    !readFileSync(file)
      .subarray(3 * 512)
      .some(Boolean)
  );
}

/** Copies tar into the context, and gives the command that runs it there. */
async function bringTar(context: string): Promise<string[]> {
  const tar = process.platform === 'linux' && (await which('tar'));
  if (!tar || !(await capture(tar, ['--version'])).includes('GNU tar')) {
    throw new UserError('that takes a Linux runner with GNU tar');
  }
  const libraries = (await capture('ldd', [tar], { check: false })).match(/\/\S+(?= \(0x)/g) ?? [];
  mkdirSync(path.join(context, 'tar'), { recursive: true });
  for (const file of [tar, ...libraries]) copyFileSync(file, path.join(context, 'tar', path.basename(file)));
  const loader = libraries.map((file) => path.basename(file)).find((name) => /^ld(64)?[-.]/.test(name));
  return [...(loader ? [`/context/tar/${loader}`, '--library-path', '/context/tar'] : []), '/context/tar/tar'];
}

async function runTar(
  { archives, folder, builderFlags }: Copy,
  output: string,
  args: (name: string) => string[],
): Promise<void> {
  const tar = [...(await bringTar(folder)), '--numeric-owner', '--directory=/mount'];
  const steps = archives.flatMap(({ mount, file }, index) => {
    const options = writeOptions({ type: 'cache', id: `$ID${index}`, target: '/mount', ...mount.ownership });
    const command = JSON.stringify([...tar, ...args(path.basename(file))]);
    return [`ARG ID${index}`, `RUN --mount=type=bind,target=/context --mount=${options} ${command}`];
  });
  // The argument makes the steps run. --no-cache would too, but it empties their mounts.
  writeFileSync(path.join(folder, 'Dockerfile'), ['FROM scratch', `ARG ONCE=${randomUUID()}`, ...steps].join('\n'));
  const ids = archives.map(({ mount }, index) => `--build-arg=ID${index}=${mount.id}`);
  const flags = ['--progress=quiet', '--network=none', '--provenance=false', `--output=${output}`];
  await capture('docker', ['buildx', 'build', ...builderFlags, ...flags, ...ids, folder]);
}

export function copyIntoMounts(copy: Copy): Promise<void> {
  return runTar(copy, 'type=cacheonly', (name) => ['--extract', `--file=/context/${name}`]);
}

export function copyOutOfMounts(copy: Copy): Promise<void> {
  const output = writeOptions({ type: 'local', dest: copy.folder });
  return runTar(copy, output, (name) => ['--create', `--file=/${name}`, ...ARCHIVE_FORMAT, '.']);
}
