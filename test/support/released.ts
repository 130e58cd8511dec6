import path from 'node:path';
import { exec, provideTool, root } from './tools.ts';

/** The commit whose bundles wrote version 1 of every stored format. */
const FIRST_RELEASE = '5e2a749971ed58d7c1d9ce281e0f0bcf26cdc1ac';

/** That commit's actions, as a folder to pass as `repositoryFolder`. A clone needs its history for this. */
export function releasedBundles() {
  return provideTool('first-release', FIRST_RELEASE, async (folder) => {
    const archive = path.join(folder, 'archive.tar');
    await exec('git', ['archive', `--output=${archive}`, FIRST_RELEASE], { cwd: root });
    await exec('tar', ['-xf', 'archive.tar'], { cwd: folder });
  });
}
