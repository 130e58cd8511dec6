import { type CoverageTotals, type Metric, METRICS, percentage, type ThresholdCheck } from '@pitcrew/sharding/reports';

export type Thresholds = [Metric, number][];

/** `80` is for lines. Others are named: `lines: 80, branches: 70`. */
export function parseThresholds(text: string): Thresholds {
  return text
    .split(/[,\r\n]/)
    .filter((item) => item.trim())
    .map((item) => {
      const [, name = 'lines', least] = /^\s*(?:(\w+)\s*[:=]\s*)?(\d+(?:\.\d+)?)\s*%?\s*$/.exec(item) ?? [];
      const metric = METRICS.find((known) => known === name.toLowerCase());
      if (metric && Number(least) <= 100 && (name !== 'lines' || !/\d,\d/.test(text))) return [metric, Number(least)];
      throw new Error(
        `expected a percentage such as 80.5, or several such as "lines: 80, branches: 70" (of ${METRICS.join(', ')})`,
      );
    });
}

export function checkThresholds(thresholds: Thresholds, totals: CoverageTotals | undefined): string[] {
  if (thresholds.length === 0) return [];
  if (!totals) return ['"coverage-threshold" is set, but there is no coverage. Set "coverage" where the tests run.'];
  return thresholds.flatMap(([metric, least]) => {
    // coverage.py, for one, counts branches only when asked to.
    if (totals[metric].total === 0) return `"coverage-threshold" names ${metric}, but the coverage counts none.`;
    const reached = percentage(totals[metric]);
    return reached < least ? `Coverage of ${metric} is ${reached}%, below the threshold of ${least}%.` : [];
  });
}

/** The thresholds of the input, in the shape of the project's own. */
export function asChecks(thresholds: Thresholds, totals: CoverageTotals): ThresholdCheck[] {
  return thresholds.map(([metric, least]) => {
    const reached = percentage(totals[metric]);
    const isMet = totals[metric].total > 0 && reached >= least;
    return { subject: metric, tool: 'coverage-threshold', reached: `${reached}%`, wanted: `${least}%`, isMet };
  });
}

const SHOWN_MISSES = 20;

/** A sentence for each of the project's own thresholds that is missed. */
export function describeMisses(checks: ThresholdCheck[]): string[] {
  const misses = checks
    .filter(({ isMet }) => !isMet)
    .map(
      ({ subject, reached, tool, wanted }) =>
        `Coverage of ${subject} is ${reached}; the threshold of ${tool} is ${wanted}.`,
    );
  const more = misses.length > SHOWN_MISSES ? [`${misses.length - SHOWN_MISSES} more thresholds are missed.`] : [];
  return [...misses.slice(0, SHOWN_MISSES), ...more];
}
