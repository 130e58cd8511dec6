import { mean, median, megabytes, sum } from '../harness.ts';
import { stackedBars } from './chart.ts';
import { PARTS } from './figures.ts';

const seconds = (value) => `${value.toFixed(1)} s`;
const size = (bytes) => `${megabytes(bytes)} MB`;
const lengthOf = (parts) => sum(PARTS.map((part) => parts[part]));

function comparison(usual, pitcrew, show) {
  return { 'Usual stack': show(usual), Pitcrew: show(pitcrew), Ratio: usual ? (pitcrew / usual).toFixed(2) : '' };
}

/** `results` has each stack's commits. The first fills the caches, and counts only in the table of commits. */
export function report(bench, results, reruns) {
  const [usual, pitcrew] = [results.usual.slice(1), results.pitcrew.slice(1)];
  const averaged = (figure) => [usual, pitcrew].map((commits) => mean(commits.map(figure)));

  const paths = averaged(({ path }) => lengthOf(path));
  const medians = [usual, pitcrew].map((commits) => median(commits.map(({ path }) => lengthOf(path))));
  const totals = {
    'Critical path, the mean': comparison(...paths, seconds),
    'Critical path, the median commit': comparison(...medians, seconds),
    'Summed job time, the mean': comparison(...averaged(({ summed }) => summed), seconds),
    'Re-run after one flaky test, to the merge': comparison(reruns.usual, reruns.pitcrew, seconds),
    'Downloaded, a commit': comparison(...averaged(({ down }) => down), size),
    'Uploaded, a commit': comparison(...averaged(({ up }) => up), size),
    'Cache size at the end': comparison(usual.at(-1).stored, pitcrew.at(-1).stored, size),
  };
  for (const [Figure, cells] of Object.entries(totals)) bench.row('totals', { Figure, ...cells });

  const parts = Object.fromEntries(PARTS.map((part) => [part, averaged(({ path }) => path[part])]));
  for (const Part of PARTS) bench.row('parts', { Part, ...comparison(...parts[Part], seconds) });
  const bar = (side) => Object.fromEntries(PARTS.map((part) => [part, parts[part][side]]));
  const title = `Critical path of a commit in seconds: the mean of ${usual.length}`;
  bench.files.set('pipeline.svg', stackedBars(title, PARTS, { 'Usual stack': bar(0), Pitcrew: bar(1) }));

  for (const [number, { change, path }] of results.usual.entries()) {
    const both = [lengthOf(path), lengthOf(results.pitcrew[number].path)];
    bench.row('commits', { Commit: number, Change: change, ...comparison(...both, seconds) });
  }

  const workloads = {
    'As measured': ({ path }) => lengthOf(path),
    'The image is built beside the tests': ({ path }) => Math.max(lengthOf(path) - path.Image, path.Image),
    'No image': ({ path }) => lengthOf(path) - path.Image,
    'Tests take ten times as long': ({ path }) => lengthOf(path) + 9 * path.Tests,
  };
  for (const [Workload, length] of Object.entries(workloads)) {
    bench.row('workloads', { Workload, ...comparison(...averaged(length), seconds) });
  }
}
