import { existsSync, mkdtempSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '@pitcrew/toolkit';
import { WorkflowError } from '../errors.ts';
import { askGit, git, plainGit } from './git.ts';
import { makePrivateCopy } from './private-copy.ts';

interface Request {
  /** The job's checkout. */
  target: string;
  /** The user's own, if it is of the same repository. */
  onDisk: string | undefined;
  isRecursive: boolean;
  temp: string;
  warn: (message: string) => void;
}

/** Checks each submodule out: from a private copy of the one on disk, or else from its own server. */
export async function checkOutSubmodules(request: Request): Promise<void> {
  const { target, onDisk, isRecursive, temp, warn } = request;
  const listing = await askGit(target, [
    'config',
    '-z',
    '--file=.gitmodules',
    '--get-regexp',
    '^submodule\\..*\\.path$',
  ]);
  for (const entry of listing?.split('\0').filter(Boolean) ?? []) {
    const [key = '', folder = ''] = entry.split('\n');
    // .gitmodules may still name one that was removed.
    if (!(await git(target, ['ls-files', '--stage', '--', folder])).startsWith('160000')) continue;
    const own = onDisk && existsSync(path.join(onDisk, folder, '.git')) ? path.join(onDisk, folder) : undefined;
    const update = ['submodule', '--quiet', 'update', '--init', '--force', '--', folder];
    if (own) {
      const copy = mkdtempSync(path.join(temp, 'submodule-'));
      await makePrivateCopy(copy, own);
      await plainGit(target, ['config', key.replace(/path$/, 'url'), pathToFileURL(copy).href]);
      await plainGit(target, ['config', key.replace(/path$/, 'active'), 'true']);
      await plainGit(target, ['-c', 'protocol.file.allow=always', ...update]);
      if (await askGit(own, ['--no-optional-locks', 'status', '--porcelain'])) {
        warn(`The uncommitted changes in the submodule ${folder} are left out.`);
      }
    } else {
      await git(target, ['-c', 'core.autocrlf=false', ...update]).catch((error: unknown) => {
        throw new WorkflowError(`The submodule ${folder} is not on disk, and cannot be fetched: ${messageOf(error)}`);
      });
    }
    if (isRecursive) await checkOutSubmodules({ ...request, target: path.join(target, folder), onDisk: own });
  }
}
