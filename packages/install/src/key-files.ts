import { job } from '@pitcrew/toolkit';
import { describeFiles } from './fingerprint.ts';
import type { Obstacle } from './types.ts';

/** The name and hash of each file that the patterns of `cache-key-files` match. A folder stands for all in it. */
export async function describeKeyFiles(patterns: readonly string[]): Promise<string[] | Obstacle> {
  const { glob } = await import(/* webpackIgnore: true */ '@pitcrew/vendor/tinyglobby');
  const portable = patterns.map((pattern) => (process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern));
  const ignore = ['**/node_modules/**', '**/.git/**', '**/.venv/**'];
  const find = (some: string[]): Promise<string[]> =>
    glob(some, { cwd: job.workspace, absolute: true, dot: true, ignore });

  const exclusions = portable.filter((pattern) => pattern.startsWith('!'));
  const files: string[] = [];
  for (const pattern of portable.filter((one) => !exclusions.includes(one))) {
    const found = await find([pattern, ...exclusions]);
    // If it is misspelt, the key would miss a file that the install reads.
    if (found.length === 0) return { obstacle: `"${pattern}" in "cache-key-files" matches no file` };
    files.push(...found);
  }
  return describeFiles(files);
}
