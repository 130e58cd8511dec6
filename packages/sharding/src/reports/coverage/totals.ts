export const METRICS = ['lines', 'statements', 'functions', 'branches'] as const;
export type Metric = (typeof METRICS)[number];
export type CoverageTotals = Record<Metric, { covered: number; total: number }>;

export function addUp(parts: Iterable<CoverageTotals>): CoverageTotals {
  const sum = Object.fromEntries(METRICS.map((metric) => [metric, { covered: 0, total: 0 }])) as CoverageTotals;
  for (const part of parts) {
    for (const metric of METRICS) {
      sum[metric].covered += part[metric].covered;
      sum[metric].total += part[metric].total;
    }
  }
  return sum;
}

/** Rounded down as Istanbul does, so that a miss never looks like the threshold itself. */
export function percentage({ covered, total }: CoverageTotals[Metric]): number {
  return total === 0 ? 100 : Math.floor((10_000 * covered) / total) / 100;
}
