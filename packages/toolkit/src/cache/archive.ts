import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CompressionMethod, getGnuTarPathOnWindows } from '@pitcrew/vendor/cache';
import { which } from '@pitcrew/vendor/io';
import { job, run, UserError } from '../index.ts';
import { type Contents, listContents } from './contents.ts';
import { DamagedEntryError, MissingFolderError } from './errors.ts';
import { stagedPath } from './staging.ts';

// The format is that of @actions/cache, so that either can read what the other wrote: a tar file whose members are
// named relative to the workspace, compressed with zstd where that is installed and with gzip otherwise.

const TAR_ENV = { MSYS: 'winsymlinks:nativestrict', LC_MESSAGES: 'C' };
// 128 KB at a time in place of 10 KB, which saves a third of the processor time that a large file takes.
const LARGE_READS = ['-b', '256'];
const LOCAL_TROUBLE = /No space left|quota exceeded|Permission denied|Read-only file system|Cannot exec/i;
// What zstd, gzip, GNU tar and bsdtar say of a broken archive. Any other failure may be this machine's alone.
const DAMAGE =
  /^(zstd|gzip|\/\*stdin)|Unexpected EOF|not look like a tar|Skipping to next header|Truncated|Damaged|Unrecognized archive|Child (returned|process exited)/m;

export interface Format {
  compression: CompressionMethod;
  /** Keeps neither owners nor fractions of a second, which takes a seventh off the time to unpack small files. */
  lean: boolean;
}

/** The arguments that tar needs on this platform, for either direction. */
export function platformArguments(platform: NodeJS.Platform, gnu: boolean): string[] {
  if (gnu && platform === 'win32') return ['--force-local'];
  return gnu && platform === 'darwin' ? ['--delay-directory-restore'] : [];
}

/** A member on another drive has an absolute name, which would bypass the staging folder. */
export function otherDriveArguments(workspaceDepth: number): string[] {
  return ['--transform', `s,^\\([A-Za-z]\\):/,${'../'.repeat(workspaceDepth)}\\1/,S`];
}

async function findTar(): Promise<{ command: string; isGnu: boolean; args: string[] }> {
  let gnu = 'tar';
  if (process.platform === 'win32') gnu = await getGnuTarPathOnWindows();
  if (process.platform === 'darwin') gnu = await which('gtar');
  if (!gnu && process.platform === 'win32') throw new UserError('GNU tar is missing; install Git for Windows');
  const isGnu = gnu !== '';
  return { command: gnu || 'tar', isGnu, args: platformArguments(process.platform, isGnu) };
}

function forTar(file: string): string {
  return file.replaceAll(path.sep, '/');
}

/** Starts writing the archive into `directory`, unless there is nothing to put in it. */
export function pack(
  { roots, exclude }: Contents,
  { compression, lean }: Format,
  directory: string,
): { file: string; written: Promise<unknown> } | undefined {
  // Without exclusions tar walks the folders itself, which is quicker.
  const members = listContents({ roots, exclude }, exclude !== undefined);
  if (members.length === 0) return undefined;

  const { workspace } = job;
  const manifest = path.join(directory, 'members');
  const archive = path.join(directory, 'archive');
  writeFileSync(manifest, members.map((file) => `${forTar(path.relative(workspace, file)) || '.'}\0`).join(''));
  const compress = compression === CompressionMethod.Gzip ? ['-z'] : ['--use-compress-program', 'zstd -T0'];
  const selection = [...(exclude ? ['--no-recursion'] : []), '--null', '-T', forTar(manifest)];
  const written = findTar().then(({ command, isGnu, args }) => {
    // The POSIX format gives each member a second header, for its exact times.
    const create = [lean && isGnu ? '--format=gnu' : '--posix', '-cf', forTar(archive), ...compress, ...args];
    return run(command, [...create, '-P', '-C', forTar(workspace), ...selection], { output: 'capture', env: TAR_ENV });
  });
  return { file: archive, written };
}

const NOT_DECOMPRESSED = 'decompression failed';

/** Left to start zstd itself, tar passes its input on through one more process, which a large entry notices. */
function withDecompression(compression: CompressionMethod, tar: string, args: string[]): [string, string[]] {
  if (compression === CompressionMethod.Gzip) return [tar, [...args, '-z']];
  if (process.platform !== 'linux') return [tar, [...args, '--use-compress-program', 'zstd -d']];
  // sh has no pipefail, and only zstd knows whether the checksum is right. cat takes the padding that tar leaves unread.
  return [
    'sh',
    ['-c', `{ zstd -d || echo ${NOT_DECOMPRESSED} >&2; } | { "$@" && cat > /dev/null; }`, 'sh', tar, ...args],
  ];
}

/** Unpacks into `stage` as the bytes arrive. */
export async function unpack(
  bytes: AsyncIterable<Uint8Array>,
  { compression, lean }: Format,
  stage: string,
): Promise<void> {
  const base = stagedPath(stage, job.workspace);
  mkdirSync(base, { recursive: true });
  const tar = await findTar();
  const drives =
    process.platform === 'win32' ? otherDriveArguments(path.relative(stage, base).split(path.sep).length) : [];
  const owners = lean ? ['--no-same-owner'] : [];
  const args = ['-xf', '-', ...LARGE_READS, ...owners, ...tar.args, ...drives, '-P', '-C', forTar(base)];
  const result = await run(...withDecompression(compression, tar.command, args), {
    input: bytes,
    output: 'capture',
    env: TAR_ENV,
    check: false,
  });
  if (result.ok && !result.stderr.includes(NOT_DECOMPRESSED)) return;
  const lines = result.stderr.trim().split('\n');
  const local = lines.find((line) => LOCAL_TROUBLE.test(line));
  if (local || result.signal || !DAMAGE.test(result.stderr)) {
    const Failure = !local && result.stderr.includes('No such file') ? MissingFolderError : UserError;
    throw new Failure(`it cannot be unpacked here (${local ?? result.signal ?? lines[0]})`);
  }
  throw new DamagedEntryError(`its archive does not unpack (${lines[0]?.trim()})`);
}
