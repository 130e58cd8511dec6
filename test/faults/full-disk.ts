// A disk that is really full: a small tmpfs in the place of one of a job's folders.
import { cpSync, mkdirSync, mkdtempSync, renameSync, rmdirSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { exec } from '../support/tools.ts';

export const BALLAST = '.ballast';

/** Leaves `room` bytes free in the folder. Returns a function that puts its content back on the usual disk. */
export async function fillDisk(folder, room) {
  const aside = `${folder}.aside`;
  cpSync(folder, aside, { recursive: true, verbatimSymlinks: true });
  await exec('mount', ['-t', 'tmpfs', '-o', 'size=2m', 'tmpfs', folder]);
  cpSync(aside, folder, { recursive: true, verbatimSymlinks: true });
  const { bavail, bsize } = statfsSync(folder);
  writeFileSync(path.join(folder, BALLAST), Buffer.alloc(bavail * bsize - room));

  return async () => {
    const after = `${folder}.after`;
    mkdirSync(after);
    cpSync(folder, after, { recursive: true, verbatimSymlinks: true, filter: (file) => !file.endsWith(BALLAST) });
    await exec('umount', ['--lazy', folder]);
    renameSync(folder, `${folder}.before`);
    renameSync(after, folder);
  };
}

async function canMount() {
  const folder = mkdtempSync(path.join(tmpdir(), 'pitcrew-mount-'));
  try {
    await exec('mount', ['-t', 'tmpfs', 'tmpfs', folder]);
    await exec('umount', [folder]);
    return true;
  } catch {
    process.stderr.write('Skipping what needs a full disk, because this user cannot mount a tmpfs.\n');
    return false;
  } finally {
    rmdirSync(folder);
  }
}

export const canFillDisks = process.platform === 'linux' && (await canMount());
