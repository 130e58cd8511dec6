// A formatter or a generator that fails because it had to change a file passes the second time.
// So a run that decides starts from the files that the first one had.
import { some } from '@pitcrew/sharding';
import { capture, log, orWarn, run } from '@pitcrew/toolkit';

const GIT = ['-c', 'safe.directory=*'];

/** The tracked files that differ from git's index, relative to the directory. Undefined outside of a repository. */
export async function listChangedFiles(directory: string): Promise<string[] | undefined> {
  const listed = capture('git', [...GIT, 'ls-files', '--modified', '-z', '--', ':/'], { cwd: directory });
  return listed.then(
    (text) => text.split('\0').filter(Boolean),
    () => undefined,
  );
}

/** @param before the files that earlier steps had changed, which stay as they are */
export async function undoChanges(directory: string, before: string[] | undefined): Promise<void> {
  if (!before) return;
  const files = [...new Set(await listChangedFiles(directory)).difference(new Set(before))];
  if (files.length === 0) return;
  log.info(`Undoing the first run's changes to ${some(files)}.`);
  await orWarn('They could not be undone', () =>
    run('git', [...GIT, 'checkout-index', '--force', '-z', '--stdin'], { cwd: directory, input: files.join('\0') }),
  );
}
