import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { removeTree } from '@pitcrew/toolkit';
import { WorkflowError } from '../errors.ts';
import type { MockAction } from '../job/options.ts';
import { findRemoteRef, git, isCommitId, plainGit } from './git.ts';
import { filterOf } from './private-copy.ts';
import { checkOutSubmodules } from './submodules.ts';

const EVERYTHING = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'];

export interface OwnRepository {
  name: string;
  /** The git repository that jobs clone. */
  folder: string | undefined;
  /** What the event checks out. */
  ref: string;
  sha: string;
  /** The user's work tree. */
  onDisk?: string;
}

/** In place of actions/checkout: the same kind of clone, one commit deep unless `fetch-depth` says otherwise. */
export function mockCheckout(own: OwnRepository, urlOf: (name: string) => string): MockAction {
  return async ({ inputs, outputs, folders, log, warn, signal }) => {
    const name = inputs.repository || own.name;
    const isOwn = name.toLowerCase() === own.name.toLowerCase();
    const url = isOwn ? pathToFileURL(own.folder ?? '').href : urlOf(name);
    const target = path.resolve(folders.workspace, inputs.path ?? '');
    if (!(target + path.sep).startsWith(folders.workspace + path.sep)) {
      throw new WorkflowError(`The path ${target} is not under ${folders.workspace}.`);
    }
    for (const input of ['lfs', 'sparse-checkout']) {
      if (inputs[input] && inputs[input] !== 'false') warn(`The checkout's "${input}" has no effect here.`);
    }

    const run = (...args: string[]): Promise<string> => plainGit(target, args, { signal });
    const filter = isOwn && own.folder ? await filterOf(own.folder) : undefined;
    const isAgain = existsSync(path.join(target, '.git'));
    mkdirSync(target, { recursive: true });
    if (!isAgain) {
      for (const entry of readdirSync(target)) removeTree(path.join(target, entry));
      await run('init', '--quiet');
      await run('remote', 'add', 'origin', url);
      // Git does not let a server fetch what it lacks itself, unless it is told to.
      if (filter) await run('config', 'remote.origin.uploadpack', 'GIT_NO_LAZY_FETCH=0 git-upload-pack');
    }

    const wanted = inputs.ref || (isOwn ? own.ref : 'HEAD');
    let found = { ref: '', sha: wanted };
    if (isOwn && wanted === own.ref) found = own;
    else if (!isCommitId(wanted)) found = await findRemoteRef(target, url, wanted);
    const { ref, sha } = found;
    const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];

    const depth = Math.floor(Number(inputs['fetch-depth'] || 1));
    const tracking = ref
      .replace(/^refs\/heads\//, 'refs/remotes/origin/')
      .replace(/^refs\/pull\//, 'refs/remotes/pull/');
    let one = ref.startsWith('refs/') ? `+${sha}:${tracking}` : sha;
    if (ref.startsWith('refs/tags/')) one = `+${ref}:${ref}`;
    const shallow = [
      `--depth=${depth}`,
      'origin',
      one,
      ...(inputs['fetch-tags'] === 'true' ? EVERYTHING.slice(1) : []),
    ];
    const deepen = existsSync(path.join(target, '.git', 'shallow')) ? ['--unshallow'] : [];
    const whole = [...deepen, '--update-shallow', 'origin', ...EVERYTHING, ref.startsWith('refs/pull/') ? one : sha];
    const flags = ['--quiet', '--no-tags', '--no-recurse-submodules', ...(filter ? [`--filter=${filter}`] : [])];
    // Another repository may need the user's credentials.
    await (isOwn ? plainGit : git)(target, ['fetch', ...flags, ...(depth > 0 ? shallow : whole)], { signal });

    if (isAgain && inputs.clean !== 'false') await run('clean', '-ffdxq');
    await run('checkout', '--quiet', '--force', ...(branch ? ['-B', branch] : ['--detach']), sha);
    if (branch) await run('branch', '--quiet', `--set-upstream-to=origin/${branch}`);
    const submodules = inputs.submodules?.toLowerCase();
    if (submodules === 'true' || submodules === 'recursive') {
      const onDisk = isOwn ? own.onDisk : undefined;
      await checkOutSubmodules({ target, onDisk, isRecursive: submodules === 'recursive', temp: folders.temp, warn });
    }
    Object.assign(outputs, { ref, commit: sha });
    log(`Checked out ${isOwn ? 'a copy of the local repository' : name} at ${sha.slice(0, 7)}.`);
  };
}
