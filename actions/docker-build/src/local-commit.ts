// Under `pitcrew run` and in a sandbox there is no server from which BuildKit could fetch the commit.
// It is then taken from the job's checkout.
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Git } from '@pitcrew/git';
import { job, log, UserError } from '@pitcrew/toolkit';
import type { Settings } from './interface.ts';
import { findDockerfile, findSource, type Source } from './source.ts';

const LOCAL_SERVER = 'http://github.localhost';
const SUBMODULE = /^160000 (\w+) \d\t(.+)/s;

/** Writes the files of a commit, with those of the submodules that are checked out. */
async function writeCommit(checkout: string, commit: string, target: string, scratch: string): Promise<void> {
  const git = new Git({ cwd: checkout });
  const options = { env: { GIT_INDEX_FILE: path.join(scratch, `index-${commit}`) } };
  mkdirSync(target, { recursive: true });
  await git.run(['read-tree', commit], options);
  await git.run([`--work-tree=${target}`, 'checkout-index', '--all'], options);
  for (const record of await git.records(['ls-files', '--stage', '-z'], options)) {
    const [, pinned, name] = SUBMODULE.exec(record) ?? [];
    if (!pinned || !name || !existsSync(path.join(checkout, name, '.git'))) continue;
    await writeCommit(path.join(checkout, name), pinned, path.join(target, name), scratch);
  }
}

async function findCommit(): Promise<string | undefined> {
  if (!existsSync(path.join(job.workspace, '.git'))) return undefined;
  const git = new Git();
  return (await git.commit(process.env.GITHUB_SHA ?? 'HEAD')) ?? git.commit('HEAD');
}

/** The source as it is, unless it is the default context and the job has no server. */
export async function withLocalCommit(source: Source, settings: Settings, folder: string): Promise<Source> {
  if (settings.context !== undefined || job.serverUrl !== LOCAL_SERVER) return source;
  const commit = await findCommit();
  if (!commit) {
    if (!findDockerfile('.', settings.file)) {
      throw new UserError('A local run builds the commit from the checkout, and the workspace has no Dockerfile.');
    }
    log.info('This local run has no commit, so the workspace is built.');
    return findSource({ context: '.', file: settings.file });
  }

  const context = path.join(folder, 'commit');
  await writeCommit(job.workspace, commit, context, folder);
  const dockerfile = findDockerfile(context, settings.file && path.resolve(context, settings.file));
  if (!dockerfile) throw new UserError(`The commit has no ${settings.file ?? 'Dockerfile'}.`);
  // BuildKit applies no ignore file to a Git context, and prefers one that is named after the Dockerfile.
  const file = path.join(folder, 'dockerfile', path.basename(dockerfile));
  mkdirSync(path.dirname(file));
  copyFileSync(dockerfile, file);
  writeFileSync(`${file}.dockerignore`, '#\n');
  return { ...source, context, file };
}
