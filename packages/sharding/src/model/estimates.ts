import type { Timings } from './timings.ts';

const WITH_NO_TIMINGS = 1;
// How many known files it takes for a folder's own mean to count as much as its parent's.
const PARENT_WEIGHT = 2;

const folderOf = (file: string): string => file.slice(0, Math.max(file.lastIndexOf('/'), 0));

/**
 * Returns the seconds to expect of a file. One with no timing gets the mean of the known files in its folder, drawn
 * towards that of the folders above: a new end-to-end test is like the other end-to-end tests.
 */
export function estimator(files: readonly string[], timings: Timings): (file: string) => number {
  const sums = new Map<string, { seconds: number; files: number }>();
  for (const file of files) {
    const seconds = timings.get(file)?.seconds;
    if (seconds === undefined) continue;
    let folder = file;
    do {
      folder = folderOf(folder);
      const sum = sums.get(folder) ?? { seconds: 0, files: 0 };
      sum.seconds += seconds;
      sum.files++;
      sums.set(folder, sum);
    } while (folder !== '');
  }

  function meanOf(folder: string): number {
    const sum = sums.get(folder);
    if (folder === '') return sum ? sum.seconds / sum.files : WITH_NO_TIMINGS;
    const above = meanOf(folderOf(folder));
    return sum ? (sum.seconds + PARENT_WEIGHT * above) / (sum.files + PARENT_WEIGHT) : above;
  }
  return (file) => timings.get(file)?.seconds ?? meanOf(folderOf(file));
}
