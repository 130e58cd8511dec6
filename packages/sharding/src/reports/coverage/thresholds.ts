// The project's own coverage thresholds, applied to the merged coverage as each tool would have.
import path from 'node:path';
import { picomatch } from '@pitcrew/vendor/picomatch';
import { addUp, type CoverageTotals, type Metric, METRICS, percentage } from './totals.ts';

/** What a hook has switched off in a shard. It is stored in the shard's result. */
export interface Thresholds {
  tool: 'Jest' | 'Vitest' | 'nyc' | 'node:test' | 'coverage.py';
  /** What the paths in `settings` start from, relative to the suite's directory. */
  root: string;
  /** As the tool has them. */
  settings: Record<string, unknown>;
  /** The source files that the tool reported. */
  sources: string[];
  /** The `group` of the coverage that they apply to. */
  group?: string;
  /** The major version of Vitest. */
  major?: number;
  /** The tool's counters differ from run to run, so their sum is only near that of one run. */
  isRough?: boolean;
  /** For coverage.py, each source's statements and branches together. */
  sizes?: Record<string, number>;
}

/** One threshold beside the coverage that it was compared with. */
export interface ThresholdCheck {
  /** Such as `lines in src/a.js`. */
  subject: string;
  tool: string;
  reached: string;
  wanted: string;
  isMet: boolean;
}

type Limits = Partial<Record<Metric | 'perFile' | '100', unknown>>;
type Files = [source: string, totals: CoverageTotals][];
type Check = Omit<ThresholdCheck, 'tool'>;

/** A positive limit is the least share in percent, and a negative one the most counters that may be uncovered. */
function check(limits: Limits, files: Files, place: string, share = percentage): Check[] {
  const totals = addUp(files.map(([, one]) => one));
  return METRICS.flatMap((metric) => {
    const limit = limits['100'] === true ? 100 : limits[metric];
    if (typeof limit !== 'number' || limit === 0) return [];
    const subject = place ? `${metric} in ${place}` : metric;
    const uncovered = totals[metric].total - totals[metric].covered;
    if (limit < 0)
      return { subject, reached: `${uncovered} uncovered`, wanted: `${-limit}`, isMet: uncovered <= -limit };
    const reached = `${percentage(totals[metric])}%`;
    return { subject, reached, wanted: `${limit}%`, isMet: share(totals[metric]) >= limit };
  });
}

const checkEach = (limits: Limits, files: Files): Check[] => files.flatMap((file) => check(limits, [file], file[0]));

function matching(glob: string, root: string, files: Files): Files {
  const isMatch = picomatch(glob);
  return files.filter(([source]) => isMatch(path.posix.relative(`/${root}`, `/${source}`)));
}

/** A path stands for its files together, and a glob for each of its files. `global` has the others. */
function checkJest({ settings: { global, ...groups }, root }: Thresholds, files: Files): Check[] {
  const others = new Set(files);
  const checks = Object.entries(groups as Record<string, Limits>).flatMap(([key, limits]) => {
    const start = path.posix.join(root, key).replace(/^\.(\/|$)/, '');
    const below = files.filter(([source]) => source.startsWith(start));
    const own = below.length > 0 ? below : matching(path.posix.normalize(key), root, files);
    for (const file of own) others.delete(file);
    if (own.length === 0) return { subject: key, reached: 'missing', wanted: 'some coverage', isMet: false };
    return below.length > 0 ? check(limits, own, key) : checkEach(limits, own);
  });
  return [...check(global ?? {}, others.size > 0 ? [...others] : files, ''), ...checks];
}

/** A glob stands for its files together. From Vitest 2 they count towards the global thresholds too. */
function checkVitest({ settings, root, major = 2 }: Thresholds, files: Files): Check[] {
  const globs = Object.keys(settings).filter((key) => ![...METRICS, 'perFile', 'autoUpdate', '100'].includes(key));
  const groups = globs.map((glob): { glob: string; limits: Limits; own: Files } => ({
    glob,
    limits: settings[glob] ?? {},
    own: matching(glob, root, files),
  }));
  const taken = new Set(major < 2 ? groups.flatMap(({ own }) => own) : []);
  const global = { glob: '', limits: settings, own: files.filter((file) => !taken.has(file)) };
  return [global, ...groups].flatMap(({ glob, limits, own }) => {
    const { perFile } = major < 5 ? settings : limits;
    if (perFile === true) return checkEach(limits, own);
    return [...check(limits, own, glob), ...(perFile && typeof perFile === 'object' ? checkEach(perFile, own) : [])];
  });
}

/** As Python's `round`, which takes a tie to the even digit. */
function roundHalfEven(value: number, digits: number): number {
  const exact = value.toFixed(50);
  const end = exact.indexOf('.') + 1 + digits;
  const down = exact.slice(0, end);
  const isTieAboveEven = /^50*$/.test(exact.slice(end)) && /[02468]\.?$/.test(down);
  return Number(isTieAboveEven ? down : value.toFixed(digits));
}

/** One figure for statements and branches together, rounded before it is compared. Only all of them make 100. */
function checkCoveragePy({ settings, sizes = {} }: Thresholds, files: Files): Check[] {
  const { fail_under: limit, precision } = settings as { fail_under: number; precision: number };
  let total = 0;
  let missing = 0;
  for (const [source, { lines, branches }] of files) {
    // LCOV has a line for a file with no statements.
    if (sizes[source] === 0) continue;
    total += sizes[source] ?? lines.total + branches.total;
    missing += lines.total - lines.covered + branches.total - branches.covered;
  }
  const share = total === 0 ? 100 : (100 * (total - missing)) / total;
  const isMet = files.length > 0 && (limit === 100 ? missing === 0 : roundHalfEven(share, precision) >= limit);
  const reached = files.length > 0 ? `${share.toFixed(2)}%` : 'missing';
  return [{ subject: 'the total', reached, wanted: `${limit}%`, isMet }];
}

const CHECKERS: Record<Thresholds['tool'], (thresholds: Thresholds, files: Files) => Check[]> = {
  Jest: checkJest,
  Vitest: checkVitest,
  nyc: ({ settings }, files) => (settings.perFile ? checkEach(settings, files) : check(settings, files, '')),
  'node:test': ({ settings }, files) =>
    check(settings, files, '', ({ covered, total }) => (total === 0 ? 100 : (covered / total) * 100)),
  'coverage.py': checkCoveragePy,
};

/**
 * @param all the thresholds of every shard
 * @param coverageOf gives the merged coverage of each source file
 */
export function applyThresholds(
  all: Thresholds[],
  coverageOf: (group: string | undefined) => Map<string, CoverageTotals>,
): ThresholdCheck[] {
  const alike = Map.groupBy(all, ({ tool, root, settings, group }) => JSON.stringify([tool, root, settings, group]));
  return [...alike.values()].flatMap((group) => {
    const sources = new Set(group.flatMap((one) => one.sources));
    const sizes = Object.fromEntries(group.flatMap((one) => Object.entries(one.sizes ?? {})));
    const thresholds = { ...(group[0] as Thresholds), sizes };
    const files = [...coverageOf(thresholds.group)].filter(([source]) => sources.has(source));
    const tool = thresholds.root === '.' ? thresholds.tool : `${thresholds.tool} in ${thresholds.root}`;
    return CHECKERS[thresholds.tool](thresholds, files).map((one) => ({ ...one, tool }));
  });
}
