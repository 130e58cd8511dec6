// Jobs get a private copy of the project as their `origin`, so that nothing they push reaches the user's repository.
import { copyFileSync, mkdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { askGit, git } from './git.ts';

export const UNCOMMITTED_SUBJECT = 'Uncommitted changes';

/** Makes a bare repository that borrows the objects of `source`. Its branches are where the server has them. */
export async function makePrivateCopy(copy: string, source: string | undefined): Promise<void> {
  rmSync(copy, { recursive: true, force: true });
  mkdirSync(copy, { recursive: true });
  await git(copy, source ? ['clone', '--quiet', '--bare', '--shared', source, '.'] : ['init', '--quiet', '--bare']);
  if (!source) return;

  const format = '--format=%(if)%(symref)%(then)%(else)update refs/heads/%(refname:lstrip=3) %(objectname)%(end)';
  const listing = (await askGit(source, ['for-each-ref', format, 'refs/remotes/origin'])) ?? '';
  const updates = listing.split('\n').filter(Boolean);
  const local = (await git(copy, ['for-each-ref', '--format=%(refname)', 'refs/heads'])).split('\n').filter(Boolean);
  // A local `fix` and the server's `fix/a` cannot both be there.
  const clashes = local.filter((ref) =>
    updates.some((line) => line.includes(` ${ref}/`) || ref.startsWith(`${line.split(' ')[1]}/`)),
  );
  for (const commands of [clashes.map((ref) => `delete ${ref}`), updates]) {
    if (commands.length > 0) await git(copy, ['update-ref', '--stdin'], { input: `${commands.join('\n')}\n` });
  }
  await inheritPromisor(copy, source);
}

/** A partial clone lacks the files of old commits. The copy then asks the same server for them, when a job does. */
async function inheritPromisor(copy: string, source: string): Promise<void> {
  const found = await askGit(source, ['config', '--get-regexp', '^remote\\..*\\.partialclonefilter$']);
  const [, remote, filter = ''] = /^remote\.(.+)\.partialclonefilter (.+)/.exec(found ?? '') ?? [];
  if (!remote) return;
  const settings = {
    'remote.server.url': await git(source, ['remote', 'get-url', remote]),
    'remote.server.promisor': 'true',
    'remote.server.partialclonefilter': filter.startsWith('tree:') ? 'tree:0' : 'blob:none',
    'uploadpack.allowFilter': 'true',
    'uploadpack.allowAnySHA1InWant': 'true',
  };
  for (const [name, value] of Object.entries(settings)) await git(copy, ['config', name, value]);
}

/** The filter that a clone of the copy needs, if the project is a partial clone. */
export function filterOf(copy: string): Promise<string | undefined> {
  return askGit(copy, ['config', 'remote.server.partialclonefilter']);
}

/** A commit in the copy with the files as they are on disk: `head` itself, if they do not differ from it. */
export async function commitFiles(copy: string, files?: string, source?: string, head?: string): Promise<string> {
  const index = path.join(copy, 'index');
  const ignored = path.join(copy, 'info', 'exclude');
  const env: NodeJS.ProcessEnv = { GIT_INDEX_FILE: index, GIT_OBJECT_DIRECTORY: path.join(copy, 'objects') };
  if (source) {
    const [objects = '', original = ''] = (
      await git(source, ['rev-parse', '--git-path', 'objects', '--git-path', 'index'])
    )
      .split('\n')
      .map((file) => path.resolve(source, file));
    // The clone of a shallow repository shares no objects, and would lack those that are only staged.
    writeFileSync(path.join(copy, 'objects', 'info', 'alternates'), objects);
    // With the user's index, only the files that changed are read. Git compares their times with the index's own.
    const times = statSync(original, { throwIfNoEntry: false });
    if (times) copyFileSync(original, index);
    if (times) utimesSync(index, times.atime, Math.floor(times.mtimeMs / 1000));
  } else {
    mkdirSync(path.dirname(ignored), { recursive: true });
    writeFileSync(ignored, 'node_modules\n');
    Object.assign(env, { GIT_DIR: copy, GIT_WORK_TREE: files });
  }
  if (files) await git(files, ['-c', 'core.splitIndex=false', 'add', '--all'], { env });
  const tree = await git(files ?? copy, ['write-tree'], { env });

  const [headTree, date = '2000-01-01T00:00:00Z'] = head
    ? (await git(copy, ['log', '-1', '--no-show-signature', '--format=%T %cI', head])).split(' ')
    : [];
  if (head && tree === headTree) return head;
  // The same files always give the same commit.
  const identity = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'Pitcrew'],
    [`GIT_${role}_EMAIL`, 'pitcrew@localhost'],
    [`GIT_${role}_DATE`, date],
  ]);
  const args = ['commit-tree', '--no-gpg-sign', '-m', UNCOMMITTED_SUBJECT, ...(head ? ['-p', head] : []), tree];
  return git(copy, args, { env: Object.fromEntries(identity) as NodeJS.ProcessEnv });
}
