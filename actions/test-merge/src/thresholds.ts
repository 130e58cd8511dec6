import { type CoverageTotals, type Metric, METRICS } from '@pitcrew/test-reports';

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

/** Rounded down, so that a miss never looks like the threshold itself. */
export function percentage({ covered, total }: CoverageTotals[Metric]): number {
  return total === 0 ? 100 : Math.floor((10_000 * covered) / total) / 100;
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
