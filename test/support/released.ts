import path from 'node:path';
import { exec, provideTool, root } from './tools.ts';

/** The commit whose bundles wrote version 1 of the stored formats. */
const FIRST_RELEASE = '5e2a749971ed58d7c1d9ce281e0f0bcf26cdc1ac';
/** The commit that extended them, and wrote version 1 of a bucket's and a folder's layout. */
const SECOND_RELEASE = '47160e7e8905712599699b900820f8beddd39804';

/** That commit's actions, as a folder to pass as `repositoryFolder`. A clone needs its history for this. */
export function releasedBundles(commit = FIRST_RELEASE) {
  return provideTool('release', commit, async (folder) => {
    const archive = path.join(folder, 'archive.tar');
    await exec('git', ['archive', `--output=${archive}`, commit], { cwd: root });
    await exec('tar', ['-xf', 'archive.tar'], { cwd: folder });
  });
}

/** Every release whose stored data must still open. */
export function allReleasedBundles() {
  const describe = async (commit) => ({ commit: commit.slice(0, 7), folder: await releasedBundles(commit) });
  return Promise.all([FIRST_RELEASE, SECOND_RELEASE].map(describe));
}
