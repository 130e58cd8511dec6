import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { FileCoverageData } from '@pitcrew/vendor/istanbul';
import { mergeIstanbul, toLcov } from './istanbul.ts';
import { countHit, formatLcov, type LcovFile, mergeLcov } from './lcov.ts';
import type { CoverageRecord } from './read.ts';

export const METRICS = ['lines', 'statements', 'functions', 'branches'] as const;
export type Metric = (typeof METRICS)[number];
export type CoverageTotals = Record<Metric, { covered: number; total: number }>;

/** The coverage of several runs as one. Where a source file has both formats, Istanbul's is taken: it says more. */
export class MergedCoverage {
  readonly #istanbul = new Map<string, FileCoverageData>();
  readonly #lcov = new Map<string, LcovFile>();

  get isEmpty(): boolean {
    return this.#istanbul.size + this.#lcov.size === 0;
  }

  add(record: CoverageRecord): void {
    const { source } = record;
    if ('istanbul' in record) {
      const known = this.#istanbul.get(source);
      this.#istanbul.set(source, known ? mergeIstanbul(known, record.istanbul) : record.istanbul);
    } else {
      const known = this.#lcov.get(source);
      // coverage.py says whether a line ran, not how often.
      const combine = source.endsWith('.py') ? Math.max : (a: number, b: number): number => a + b;
      this.#lcov.set(source, known ? mergeLcov(known, record.lcov, combine) : record.lcov);
    }
  }

  totals(): CoverageTotals {
    const totals = Object.fromEntries(METRICS.map((metric) => [metric, { covered: 0, total: 0 }])) as CoverageTotals;
    for (const [source, file] of this.#asLcov()) {
      const counts = this.#istanbul.get(source)?.s;
      const counters = { ...file, statements: counts ? Object.entries(counts) : file.lines };
      for (const metric of METRICS) {
        totals[metric].covered += countHit(counters[metric]);
        totals[metric].total += counters[metric].length;
      }
    }
    return totals;
  }

  /** Writes `lcov.info`, and `coverage-final.json` if there is Istanbul data, with its paths under `sourceRoot`. */
  write(folder: string, sourceRoot: string): void {
    mkdirSync(folder, { recursive: true });
    const records = this.#asLcov().map(([source, file]) => formatLcov(source, file));
    writeFileSync(path.join(folder, 'lcov.info'), records.join(''));
    if (this.#istanbul.size === 0) return;
    const map = [...this.#istanbul].map(([source, data]) => {
      const absolute = path.resolve(sourceRoot, source);
      return [absolute, { ...data, path: absolute }] as const;
    });
    writeFileSync(path.join(folder, 'coverage-final.json'), JSON.stringify(Object.fromEntries(map)));
  }

  #asLcov(): [string, LcovFile][] {
    const files = new Map(this.#lcov);
    for (const [source, data] of this.#istanbul) files.set(source, toLcov(data));
    return [...files].sort(([a], [b]) => (a < b ? -1 : 1));
  }
}
